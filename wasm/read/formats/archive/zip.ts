/** The files of a zip, each checked against its checksum as it is unpacked. */
import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { NearwalkError } from '../../../contract/errors.js';
import type { Chunks } from '../../bytes/content.js';
import { checkBytes, checkCount, checkUnpacking, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';

const MOST_FILES = 10_000;

/** Some writers of workbooks get their headers slightly wrong. The checksum is what counts. */
const READING = { useWebWorkers: false, checkSignature: true, strictness: 'tolerant' } as const;

export type Zip = Map<string, { bytes: number; open(): Chunks }>;

function damaged(error: unknown): never {
  if (NearwalkError.is(error)) throw error;
  throw badInput('The zip or workbook is cut short or damaged. Download or save it again.');
}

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

export async function openZip(chunks: Chunks): Promise<Zip> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkBytes(size, LIMITS.archiveBytes, 'a zip or a workbook');
    pieces.push(chunk);
  }
  const bytes = new Uint8Array(size);
  for (let at = size; at > 0; ) {
    const piece = pieces.pop() as Uint8Array;
    at -= piece.length;
    bytes.set(piece, at);
  }

  const zip: Zip = new Map();
  try {
    let count = 0;
    for await (const entry of new ZipReader(new Uint8ArrayReader(bytes)).getEntriesGenerator()) {
      checkCount(++count, MOST_FILES, 'part');
      if (entry.directory) continue;
      zip.set(entry.filename, { bytes: entry.uncompressedSize, open: () => unpack(entry, size) });
    }
  } catch (error) {
    damaged(error);
  }
  return zip;
}
