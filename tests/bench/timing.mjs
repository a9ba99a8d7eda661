import assert from 'node:assert/strict';

/** Questions to ask, untimed, while the WebAssembly is still being optimised. */
export const WARM_UP = 10;

/** The median, 95th percentile and maximum, by nearest rank. */
export function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const quantile = (share) => sorted[Math.ceil(share * sorted.length) - 1];
  return { count: sorted.length, median: quantile(0.5), p95: quantile(0.95), max: quantile(1) };
}

/** Milliseconds for `ask` on each question. Only proven answers count. */
export async function timeEach(questions, ask) {
  const times = [];
  for (const question of questions) {
    const started = performance.now();
    const { guarantee, converged } = await ask(question);
    times.push(performance.now() - started);
    assert.ok(guarantee === 'certain' && converged, `The answer for ${question} is not proven.`);
  }
  return times;
}

/** Their spread after the warm-up. */
export async function timeQueries(questions, ask) {
  const times = await timeEach(questions, ask);
  return spread(times.slice(times.length > WARM_UP ? WARM_UP : 0));
}
