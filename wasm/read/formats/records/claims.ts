/**
 * The Arrow and Parquet libraries allocate whatever a file declares. scripts/build/claims.mjs makes
 * them call `claim` first.
 */
import { type Counter, checkBytes, LIMITS, VALUE_BYTES } from '../../limits.js';

let count: Counter;

export function countClaims(counter: Counter): void {
  count = counter;
}

/** Gives `values` back, if there is room for them. */
export function claim(values: number, bytesEach = VALUE_BYTES): number {
  if (!(values >= 0)) throw new RangeError('not a size');
  count(values * bytesEach);
  checkBytes(values * bytesEach, LIMITS.archiveBytes, 'one buffer, page or list');
  return values;
}

/** A decompressor that believes the stated size of its output only within the limits. */
export function codec(fill: (input: Uint8Array, output: Uint8Array) => unknown, most = Infinity) {
  return (input: Uint8Array, size: number): Uint8Array => {
    checkBytes(size, most, 'a page');
    const output = new Uint8Array(claim(size, 1));
    fill(input, output);
    return output;
  };
}
