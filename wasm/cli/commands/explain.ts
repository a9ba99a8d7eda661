import type { Explanation } from 'nearwalk';
import { formatShare, plural } from '../../contract/wording/numbers.js';
import { describeExplanation, qualifyHops } from '../../contract/wording/reasons.js';
import { type Command, optionsFrom } from '../command.js';
import { fileFlags, withGraph } from '../input/graph-file.js';
import { queryFlags, queryGlossary } from '../input/query-flags.js';
import { jsonFlag, toJson } from '../output/json.js';
import { table } from '../output/table.js';
import { print, printable } from '../output/terminal.js';

const MOST_ROWS = 10;

const flags = queryFlags('pair')
  .filter(({ name }) =>
    ['measure', 'horizon', 'discount', 'alpha', 'restart', 'novelty'].includes(name),
  )
  .concat({
    name: 'tolerance',
    value: 'X',
    numeric: true,
    description: 'About how far a share may be off. Default: 0.000001, or 0.01 on a large graph.',
  });

function printShares(title: string, rows: string[][]): void {
  if (rows.length > 0) print(`\n${table([['share', title], ...rows], ['right', 'left'])}`);
}

function viaRows({ via, from, to }: Explanation): string[][] {
  const ends = new Map([
    [from.node, '(self loop)'],
    [to.node, '(direct)'],
  ]);
  const rows = via
    .slice(0, MOST_ROWS)
    .map(({ node, label, share }) => [formatShare(share), ends.get(node) ?? label]);
  const rest = via.slice(MOST_ROWS);
  const share = rest.reduce((sum, other) => sum + other.share, 0);
  return rest.length > 0
    ? [...rows, [formatShare(share), `(${plural(rest.length, 'other')})`]]
    : rows;
}

export const explain: Command = {
  name: 'explain',
  operands: ['FILE', 'A', 'B'],
  description: 'Says why node B is close to node A: through which neighbours, and by which paths.',
  flags: { Query: flags, ...fileFlags, Output: [jsonFlag] },
  glossary: { Measures: queryGlossary('pair').Measures },
  run: ({ operands: [file, a, b], values }) =>
    withGraph(file, values, async (graph) => {
      const answer = await graph.explain(a, b, optionsFrom(flags, values));
      if (values.json) return print(toJson(answer));

      const { from, to, measure, hops, shared, paths } = answer;
      const count = Number.isFinite(hops) ? plural(hops, 'hop') : 'No path';
      const apart = [count, qualifyHops(answer)].filter(Boolean).join(' ');
      print(printable(`${from.label} and ${to.label} by ${measure}`));
      print(`${apart}, ${plural(shared.length, 'shared neighbour')}\n`);
      print(printable(describeExplanation(answer, graph.summary)));
      printShares('through', viaRows(answer));
      printShares(
        'path',
        paths.map(({ labels, share }) => [formatShare(share), labels.join(' - ')]),
      );
    }),
};
