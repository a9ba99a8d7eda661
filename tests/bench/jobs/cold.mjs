import { withGraph } from '../graphs.mjs';
import { randomNodes, runPeer } from '../peer.mjs';
import { reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, timeEach } from '../timing.mjs';

export const description = 'What a person waits for on a newly opened graph, against one column';
export const needs = ['scipy'];

const MOST_QUERIES = 31;
const OPENINGS = 5;
const HUBS = 90;

/** Each has the speed-up to reach, by graph. The measure is `truncated-commute` unless named. */
const ROWS = [
  { name: 'first traced query', options: { trace: true }, first: true, large: 8, gowalla: 1 },
  { name: 'traced', options: { trace: true }, large: 25, gowalla: 3 },
  { name: `from the ${HUBS} best connected`, options: {}, hubs: true, large: 25, gowalla: 1 },
  { name: 'k: 100', options: { k: 100 }, large: 12, gowalla: 0.8 },
  { name: 'precision: 0.01', options: { precision: 0.01 }, large: 20, gowalla: 2 },
  { name: 'pagerank', options: { measure: 'pagerank' }, large: 20, gowalla: 1 },
  {
    name: 'affinity, traced, precision: 0.01',
    options: { measure: 'affinity', trace: true, precision: 0.01 },
    large: 40,
    gowalla: 4,
  },
];

function timeOpening(input, nodes, options) {
  return withGraph(input, (graph) => timeEach(nodes, (node) => graph.nearest(node, options)));
}

export async function run(input, { queries, seed, rows }) {
  const summary = await withGraph(input, (graph) => graph.summary);
  reportSize(summary);
  const count = Math.min(queries, MOST_QUERIES);
  const anyNodes = randomNodes(input, summary, count, seed);
  const hubs = randomNodes(input, summary, count, seed, HUBS);
  const peer = runPeer('exact_column', input, summary, { horizon: 10, columns: 11, seed });
  const column = spread(peer.milliseconds);
  reportTimes(`SciPy ${peer.version}, one column`, column);

  for (const row of ROWS.filter(({ name }) => !rows || new RegExp(rows).test(name))) {
    const nodes = row.hubs ? hubs : anyNodes;
    const openings = row.first ? nodes.slice(0, OPENINGS).map((node) => [node]) : [nodes];
    const times = [];
    for (const asked of openings) times.push(...(await timeOpening(input, asked, row.options)));
    const ours = spread(times);
    reportTimes(row.name, ours);
    reportRatio('  times as fast', column.median / ours.median, { atLeast: row[input.name] });
  }
}
