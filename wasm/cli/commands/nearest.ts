import { rankedList } from '../../contract/ranked-list.js';
import { describeEffort, describeRanking } from '../../contract/wording/outcome.js';
import type { Command } from '../command.js';
import { fileFlags, withGraph } from '../input/graph-file.js';
import { nodeSet, weightsFlag } from '../input/node-set.js';
import { queryFlags, queryGlossary, queryOptions, tablePrecision } from '../input/query-flags.js';
import { exportFlags, exportOptions, printExport } from '../output/exports.js';
import { heading, printOutcome, showQueryProgress } from '../output/outcome.js';
import { adviceOn, attributeFlags, rankingTable, withAttributes } from '../output/ranking.js';
import { print, warn } from '../output/terminal.js';

export const nearest: Command = {
  name: 'nearest',
  operands: ['FILE', 'NODE...'],
  description: 'Ranks the nodes closest to NODE, an id or a label, or to several as one.',
  flags: {
    Query: [...queryFlags('ranking'), weightsFlag],
    ...fileFlags,
    Output: [...attributeFlags, ...exportFlags],
  },
  glossary: queryGlossary('ranking'),
  run: ({ operands: [file, ...nodes], values }) =>
    withGraph(file, values, async (graph) => {
      const options = {
        ...queryOptions('ranking', values),
        ...tablePrecision(values),
        ...exportOptions(values),
        onProgress: showQueryProgress,
      };
      const started = performance.now();
      const found = await graph.nearest(nodeSet(nodes, values), options);
      const elapsed = performance.now() - started;
      const answer = await withAttributes(graph, found, values);
      if (printExport(answer, graph, values)) return;

      const { results, measure } = answer;
      const isRange = values.within !== undefined && results.length !== values.k;
      print(
        `${heading(`Nearest to ${nodes.join(', ')}`, measure, graph.summary)}\n\n${rankingTable(rankedList(answer))}\n`,
      );
      printOutcome(
        describeRanking(answer, isRange),
        describeEffort(answer.explored, graph.summary.edges, elapsed),
      );
      if (values.type !== undefined || values.where !== undefined) return;
      const [query, ...listed] = await graph.describe([
        nodes[0],
        ...results.map(({ node }) => node),
      ]);
      for (const advice of adviceOn(answer, query, listed)) warn(advice);
    }),
};
