import { NearwalkError } from '../../contract/errors.js';
import type { Chunks } from '../bytes/content.js';
import { checkBytes, LIMITS } from '../limits.js';
import { badInput } from '../reading.js';

/** All the bytes, in a buffer of their own. `kind` names the file in a refusal. */
export async function wholeBytes(chunks: Chunks, kind: string): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkBytes(size, LIMITS.archiveBytes, kind);
    pieces.push(chunk);
  }
  const bytes = new Uint8Array(size);
  for (let at = size; at > 0; ) {
    const piece = pieces.pop() as Uint8Array;
    at -= piece.length;
    bytes.set(piece, at);
  }
  return bytes;
}

/** For what a library throws. Our own refusals pass as they are. */
export function refuseDamaged(kind: string): (error: unknown) => never {
  return (error) => {
    if (NearwalkError.is(error)) throw error;
    throw badInput(`The ${kind} is cut short or damaged. Download or save it again.`);
  };
}
