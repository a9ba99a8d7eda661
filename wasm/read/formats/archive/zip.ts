/** The files of a zip, each checked against its checksum as it is unpacked. */

import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { NearwalkError } from '../../../contract/errors.js';
import type { Chunks } from '../../bytes/content.js';
import { checkCount, checkUnpacking, LIMITS } from '../../limits.js';
import { refuseDamaged, wholeBytes } from '../whole.js';
import { type Files, plainPath } from './files.js';

/** Some writers of workbooks get their headers slightly wrong. The checksum is what counts. */
const READING = { useWebWorkers: false, checkSignature: true, strictness: 'tolerant' } as const;

const damaged = refuseDamaged('zip or workbook');

async function* unpack(entry: FileEntry, archiveBytes: number): Chunks {
  if (entry.encrypted || ![0, 8].includes(entry.compressionMethod)) {
    const message = 'The zip has a password, or is packed in a rare way. Unpack it first.';
    throw new NearwalkError('unsupported-format', message);
  }
  // The library stops at the declared size, so that size can be trusted.
  checkUnpacking(Math.min(entry.compressedSize, archiveBytes), entry.uncompressedSize);
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const written = entry.getData(writable, READING);
  const reader = readable.getReader();
  written.catch(() => reader.cancel().catch(() => {}));
  for (;;) {
    const { done, value } = await reader.read().catch(damaged);
    if (done) break;
    yield value;
  }
  await written.catch(damaged);
}

export async function openZip(chunks: Chunks): Promise<Files> {
  const bytes = await wholeBytes(chunks, 'a zip or a workbook');
  const zip: Files = new Map();
  try {
    let count = 0;
    for await (const entry of new ZipReader(new Uint8ArrayReader(bytes)).getEntriesGenerator()) {
      checkCount(++count, LIMITS.archiveFiles, 'part');
      if (entry.directory) continue;
      zip.set(plainPath(entry.filename), {
        bytes: entry.uncompressedSize,
        open: () => unpack(entry, bytes.length),
      });
    }
  } catch (error) {
    damaged(error);
  }
  return zip;
}
