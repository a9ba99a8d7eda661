/** The lines of the benchmark's report. A missed target is reported, and fails nothing. */

const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function reportLine(label, text) {
  console.log(`  ${label.padEnd(34)}${text}`);
}

export function reportSize({ nodes, edges }) {
  const [nodeCount, edgeCount] = [nodes, edges].map((count) => count.toLocaleString('en-US'));
  reportLine('graph', `${nodeCount} nodes, ${edgeCount} edges`);
}

/** Takes the result of `spread`. */
export function reportTimes(label, { count, median, p95, max }) {
  const tail = `95th percentile ${figure(p95)} ms, slowest ${figure(max)} ms`;
  reportLine(label, `median ${figure(median)} ms, ${tail} (${count} runs)`);
}

export function reportRatio(label, ratio, { atLeast, atMost } = {}) {
  const verdict = (target, met) => ` (target ${target}: ${met ? 'met' : 'MISSED'})`;
  const floor = atLeast === undefined ? '' : verdict(`at least ${atLeast}`, ratio >= atLeast);
  const ceiling = atMost === undefined ? '' : verdict(`at most ${atMost}`, ratio <= atMost);
  reportLine(label, figure(ratio) + floor + ceiling);
}
