/** The seeds of all property tests derive from NEARWALK_SEED. seed.h does the same for C. */
import fc from 'fast-check';

const SEED = Number(process.env.NEARWALK_SEED || 1);
if (!Number.isInteger(SEED) || SEED < 1 || SEED > 1e6) {
  throw new Error('NEARWALK_SEED must be a whole number from 1 to 1000000.');
}

process.on('exit', (status) => {
  if (status !== 0) console.error(`To repeat this failure, set NEARWALK_SEED=${SEED}`);
});

/** `own` tells one stream of random cases from another, and is its usual seed. */
export const testSeed = (own = 1) => own + 1000 * (SEED - 1);

/** Checks a property of fast-check on `runs` cases, or SOAK times as many. */
export function checkProperty(property, { runs = 100, seed = 1, ...options } = {}) {
  const numRuns = runs * Number(process.env.SOAK ?? 1);
  return fc.assert(property, { seed: testSeed(seed), numRuns, endOnFailure: true, ...options });
}
