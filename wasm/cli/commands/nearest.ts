import type { Ranking } from 'nearwalk';
import { describeEffort, describeRanking } from '../../contract/wording/outcome.js';
import type { Command } from '../command.js';
import { editFlags } from '../input/edit-flags.js';
import { warnOfGuesses, withGraph } from '../input/graph-file.js';
import { nodeSet, weightsFlag } from '../input/node-set.js';
import { queryFlags, queryGlossary, queryOptions } from '../input/query-flags.js';
import { readingFlags } from '../input/reading-flags.js';
import { exportFlags, exportOptions, printExport } from '../output/exports.js';
import { formatIntervals, scoreColumns } from '../output/intervals.js';
import { heading, printOutcome, showQueryProgress } from '../output/outcome.js';
import { table } from '../output/table.js';
import { print } from '../output/terminal.js';

function resultsTable({ results, guarantee }: Ranking): string {
  if (results.length === 0) return 'No node to list.';
  const labelled = results.some(({ node, label }) => label !== node);
  const columns = scoreColumns(guarantee, results);
  const rows = formatIntervals(results).map((numbers, index) => {
    const { node, label } = results[index];
    return [String(index + 1), ...numbers.slice(0, columns.length), node, labelled ? label : ''];
  });
  const header = ['rank', ...columns, 'node', labelled ? 'label' : ''];
  return table(
    [header, ...rows],
    ['right', ...columns.map(() => 'right' as const), 'left', 'left'],
  );
}

export const nearest: Command = {
  name: 'nearest',
  operands: ['FILE', 'NODE...'],
  description: 'Ranks the nodes closest to NODE, an id or a label, or to several as one.',
  flags: {
    Query: [...queryFlags('ranking'), weightsFlag],
    Reading: readingFlags,
    Edits: editFlags,
    Output: exportFlags,
  },
  glossary: queryGlossary('ranking'),
  run: ({ operands: [file, ...nodes], values }) =>
    withGraph(file, values, async (graph) => {
      const options = {
        ...queryOptions('ranking', values),
        ...exportOptions(values),
        onProgress: showQueryProgress,
      };
      const started = performance.now();
      const answer = await graph.nearest(nodeSet(nodes, values), options);
      const elapsed = performance.now() - started;
      if (printExport(answer, graph, values)) return;

      warnOfGuesses(graph);
      const { results, measure } = answer;
      const isRange = values.within !== undefined && results.length !== values.k;
      print(
        `${heading(`Nearest to ${nodes.join(', ')}`, measure, graph.summary)}\n\n${resultsTable(answer)}\n`,
      );
      printOutcome(
        describeRanking(answer, isRange),
        describeEffort(answer.explored, graph.summary.edges, elapsed),
      );
    }),
};
