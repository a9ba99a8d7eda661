import type { Graph, MeasureName, NodeQuery } from 'nearwalk';
import { isAtCeiling } from '../../contract/wording/ceiling.js';
import { describeEffort, describePair } from '../../contract/wording/outcome.js';
import { describeCeiling } from '../../contract/wording/reasons.js';
import type { Command, Flag, FlagValues } from '../command.js';
import { fileFlags, withGraph } from '../input/graph-file.js';
import { nodeSet, weightsFlag } from '../input/node-set.js';
import { queryFlags, queryGlossary, queryOptions } from '../input/query-flags.js';
import { exportFlags, exportOptions, printExport } from '../output/exports.js';
import { formatIntervals, scoreColumns } from '../output/intervals.js';
import { heading, printOutcome, showQueryProgress } from '../output/outcome.js';
import { table } from '../output/table.js';
import { print } from '../output/terminal.js';

const toSetFlag: Flag = {
  name: 'toSet',
  description: 'Take the first node as the query and all the others as B.',
};

async function explainCeiling(
  graph: Graph,
  [a, b]: NodeQuery[],
  measure: MeasureName,
  values: FlagValues,
): Promise<string> {
  const hops = async (a: NodeQuery, b: NodeQuery) =>
    (await graph.between(a, b, { measure: 'hops' })).score;
  const { title, cause } = describeCeiling(measure, values, [await hops(a, b), await hops(b, a)]);
  return `${title}. ${cause}, so this score says nothing of the pair.`;
}

export const between: Command = {
  name: 'between',
  operands: ['FILE', 'A...', 'B'],
  description: 'Scores node B when node A, or several as one, is the query.',
  flags: {
    Query: [...queryFlags('pair'), weightsFlag, toSetFlag],
    ...fileFlags,
    Output: exportFlags,
  },
  glossary: queryGlossary('pair'),
  run: ({ operands: [file, ...nodes], values }) =>
    withGraph(file, values, async (graph) => {
      const options = {
        ...queryOptions('pair', values),
        ...exportOptions(values),
        onProgress: showQueryProgress,
      };
      const cut = values.toSet ? 1 : -1;
      const [a, b] = [nodes.slice(0, cut), nodes.slice(cut)];
      const [from, to] = values.toSet ? [a, nodeSet(b, values)] : [nodeSet(a, values), b];
      const started = performance.now();
      const answer = await graph.between(from, to, options);
      const elapsed = performance.now() - started;
      if (printExport(answer, graph, values)) return;

      const columns = scoreColumns(answer.guarantee, [answer]);
      const rows = [columns, formatIntervals([answer])[0].slice(0, columns.length)];
      print(`${heading(`${a.join(', ')} and ${b.join(', ')}`, answer.measure, graph.summary)}\n`);
      print(`${table(rows, ['right', 'right', 'right'])}\n`);
      if (answer.connected === false) return printOutcome('Not connected.', describePair(answer));
      printOutcome(
        isAtCeiling(answer, { values })
          ? await explainCeiling(graph, [from, to], answer.measure, values)
          : describePair(answer),
        describeEffort(answer.explored, graph.summary.edges, elapsed),
      );
    }),
};
