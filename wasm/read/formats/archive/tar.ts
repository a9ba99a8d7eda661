import { parseTar } from 'nanotar';
import type { Chunks } from '../../bytes/content.js';
import { checkCount, LIMITS } from '../../limits.js';
import { refuseDamaged, wholeBytes } from '../whole.js';
import { type Files, plainPath } from './files.js';

const CHUNK_BYTES = 1 << 19;

export async function openTar(chunks: Chunks): Promise<Files> {
  const bytes = await wholeBytes(chunks, 'a tar archive');
  const files: Files = new Map();
  let count = 0;
  const filter = ({ type }: { type?: string }) => {
    checkCount(++count, LIMITS.archiveFiles, 'part');
    return type === 'file';
  };
  try {
    for (const { name, data = new Uint8Array() } of parseTar(bytes, { filter })) {
      files.set(plainPath(name), {
        bytes: data.length,
        async *open() {
          for (let at = 0; at < data.length; at += CHUNK_BYTES)
            yield data.subarray(at, at + CHUNK_BYTES);
        },
      });
    }
  } catch (error) {
    refuseDamaged('tar archive')(error);
  }
  return files;
}
