import { readFileSync } from 'node:fs';
import { group, mean, rollup } from 'd3-array';
import { csvParseRows } from 'd3-dsv';
import { randomLcg } from 'd3-random';
import { openGraph } from 'nearwalk';
import { reportLine, reportSize } from '../report.mjs';

export const description = 'Recall of recommend against popularity, on a CSV of user, item, rating';
export const needs = [];

const K = 10;
const HOLD_OUT = 0.2;
const VARIANTS = [
  {},
  ...[0, 0.2, 0.6].map((novelty) => ({ novelty })),
  ...['pagerank', 'truncated-hitting-from', 'truncated-commute'].map((measure) => ({ measure })),
];

const byUser = (rows) => group(rows, ([user]) => user);

function popularity(training) {
  const counts = rollup(
    training,
    (rows) => rows.length,
    ([, item]) => item,
  );
  const items = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const owned = byUser(training);
  return (user) => {
    const own = new Set(owned.get(user).map(([, item]) => item));
    return items.filter((item) => !own.has(item)).slice(0, K);
  };
}

export async function run(input, { seed }) {
  if (!input.path.endsWith('.csv')) return reportLine('skipped', 'it needs a CSV file');
  const rows = csvParseRows(readFileSync(input.path, 'utf8'))
    .slice(1)
    .map(([user, item, rating = 1]) => [`left:${user}`, `right:${item}`, Number(rating)]);
  const random = randomLcg(seed);
  const sides = group(rows, () => random() < HOLD_OUT);
  const [training, held] = [sides.get(false), byUser(sides.get(true))];
  const users = [...byUser(training).keys()].filter((user) => held.has(user));

  async function measure(label, recommend) {
    const lists = [];
    const started = performance.now();
    for (const user of users) lists.push(await recommend(user));
    const each = (performance.now() - started) / users.length;
    const recall = mean(users, (user, at) =>
      mean(held.get(user), ([, item]) => Number(lists[at].includes(item))),
    );
    const variety = `${new Set(lists.flat()).size} distinct items, ${each.toFixed(1)} ms a user`;
    reportLine(label, `recall@${K} ${(100 * recall).toFixed(1)}%, ${variety}`);
  }

  const bare = (id) => id.slice(id.indexOf(':') + 1);
  const edges = training.map(([user, item, rating]) => [bare(user), bare(item), rating]);
  const graph = await openGraph(edges, { twoMode: true });
  try {
    reportSize(graph.summary);
    await measure('the most popular', popularity(training));
    for (const options of VARIANTS) {
      await measure(Object.entries(options)[0]?.join(' ') ?? 'default', async (user) => {
        const { results } = await graph.recommend(user, { ...options, k: K, paths: 0 });
        return results.map(({ node }) => node);
      });
    }
  } finally {
    graph.close();
  }
}
