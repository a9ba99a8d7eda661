import { existsSync, openAsBlob } from 'node:fs';
import { dirname, join } from 'node:path';
import { group, mean, shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';
import { withGraph } from '../graphs.mjs';
import { reportLine, reportRatio, reportSize } from '../report.mjs';

export const description = 'The accuracy of classify, given NAME-labels.csv beside the graph';
export const needs = [];

const DRAWS = 10;
const MARKS_IN_A_CLASS = 20;
const TARGETS = { cora: 66 };

export function run(input, { seed }) {
  const path = join(dirname(input.path), `${input.name}-labels.csv`);
  if (!existsSync(path)) return reportLine('skipped', `there is no ${input.name}-labels.csv`);
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const truth = new Map((await graph.readLabels(await openAsBlob(path))).marks);
    const classes = [...group(truth, ([, label]) => label).values()];
    const shuffle = shuffler(randomLcg(seed));
    const draws = Array.from({ length: DRAWS }, () =>
      classes.flatMap((nodes) => shuffle(nodes).slice(0, MARKS_IN_A_CLASS)),
    );

    /** In percent. A node that is left out counts as wrong. */
    async function accuracy(options) {
      const shares = [];
      for (const marks of draws) {
        const { results } = await graph.classify(marks, options);
        const right = results.filter(({ node, label }) => truth.get(node) === label);
        shares.push(right.length / (truth.size - marks.length));
      }
      return 100 * mean(shares);
    }
    reportRatio('accuracy in %', await accuracy({}), { atLeast: TARGETS[input.name] });
    reportRatio('  with balance off', await accuracy({ balance: false }));
    reportRatio('  with discount 0.8', await accuracy({ discount: 0.8 }));
  });
}
