import { NearwalkError, outOfMemory } from '../contract/errors.js';
import { NW_OK, NW_OUT_OF_MEMORY, NW_TOO_LARGE } from './constants.js';

/** `limit` is 1 / λmax. An alpha below it is refused when rounding or overflow leaves no proof. */
export function alphaTooLarge(alpha: number, limit: number): NearwalkError {
  const shown = Number(limit.toPrecision(6));
  const cause =
    alpha >= limit * (1 - 1e-12)
      ? `"alpha" must be below ${shown} on this graph (1 over its largest eigenvalue), not ${alpha}`
      : `At "alpha" ${alpha} the scores on this graph are too large to compute (the limit is ${shown})`;
  return new NearwalkError('bad-option', `${cause}. Use a smaller one, or "easy".`, { limit });
}

/** Throws the error that a failed call of the core stands for. */
export function check(status: number): void {
  switch (status) {
    case NW_OK:
      return;
    case NW_OUT_OF_MEMORY:
      throw outOfMemory();
    case NW_TOO_LARGE:
      throw new NearwalkError('too-large', 'The graph has more nodes or edges than can be held.');
    default:
      throw new NearwalkError('internal', `The engine refused a call with status ${status}.`);
  }
}
