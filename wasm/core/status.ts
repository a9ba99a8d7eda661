import { NearwalkError } from '../api/errors.js';

/** Mirrors `nw_status` in src/base/status.h. */
export const Status = { ok: 0, outOfMemory: 1, tooLarge: 2, badInput: 3, badQuestion: 4 } as const;

export function outOfMemory(): NearwalkError {
  return new NearwalkError(
    'out-of-memory',
    'There is not enough memory for this. Try a smaller graph or a smaller question.',
  );
}

/** Throws the error that a failed call of the core stands for. */
export function check(status: number): void {
  switch (status) {
    case Status.ok:
      return;
    case Status.outOfMemory:
      throw outOfMemory();
    case Status.tooLarge:
      throw new NearwalkError('too-large', 'The graph has more nodes or edges than can be held.');
    default:
      throw new NearwalkError('internal', `The engine refused a call with status ${status}.`);
  }
}
