import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { getSystemErrorMap } from 'node:util';
import { UsageError } from '../command.js';

const CHUNK_BYTES = 1 << 20;

export interface InputFile {
  /** For messages. */
  name: string;
  stream: ReadableStream<Uint8Array>;
  /** Absent for a pipe. */
  size?: number;
  close(): void;
}

function cannotRead(name: string, error: NodeJS.ErrnoException): UsageError {
  const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
  return new UsageError(`Cannot read ${name}: ${cause}.`);
}

/** Not `Readable.toWeb`, which in Node 20 can throw after its stream is cancelled. */
function fromReadable(name: string, readable: Readable, size?: number): InputFile {
  const chunks = readable[Symbol.asyncIterator]();
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const chunk = await chunks.next().catch((error) => Promise.reject(cannotRead(name, error)));
      if (chunk.done) controller.close();
      else controller.enqueue(chunk.value);
    },
  });
  return { name, stream, size, close: () => readable.destroy() };
}

/** A file, or the standard input for `-`. */
export async function openInput(path: string): Promise<InputFile> {
  if (path === '-') return fromReadable('standard input', process.stdin);
  const file = await open(path).catch((error) => Promise.reject(cannotRead(path, error)));
  const stats = await file.stat();
  if (stats.isDirectory()) {
    await file.close();
    throw new UsageError(`Cannot read ${path}: it is a folder.`);
  }
  const readable = file.createReadStream({ highWaterMark: CHUNK_BYTES });
  return fromReadable(path, readable, stats.isFile() ? stats.size : undefined);
}
