/** The two commands that list what may be wrong in a graph. */
import { duplicateRows, unusualLinkRows } from '../../../contract/finding-rows.js';
import { rankedList } from '../../../contract/ranked-list.js';
import { formatRank } from '../../../contract/wording/lists.js';
import { formatCount } from '../../../contract/wording/numbers.js';
import { type Command, type Flag, kFlag, optionsFrom } from '../../command.js';
import { fileFlags, withGraph } from '../../input/graph-file.js';
import { dataFlags, printData } from '../../output/exports.js';
import { table } from '../../output/table.js';
import { print, showShare } from '../../output/terminal.js';

const linkFlags: Flag[] = [kFlag('How many to list.')];
const duplicateFlags: Flag[] = [
  ...linkFlags,
  { name: 'type', value: 'NAME', description: 'Compare only the nodes of this type.' },
];

export const unusualLinks: Command = {
  name: 'unusual-links',
  operands: ['FILE'],
  description: 'Lists the edges that the rest of the graph gives the least reason to expect.',
  flags: { List: linkFlags, ...fileFlags, Output: dataFlags },
  run: ({ operands: [file], values }) =>
    withGraph(file, values, async (graph) => {
      const options = {
        ...optionsFrom(linkFlags, values),
        onProgress: showShare('Going through the graph'),
      };
      const answer = await graph.unusualLinks(options);
      if (printData(answer, unusualLinkRows, values)) return;
      if (answer.results.length === 0) return print('No edge has other edges at both its ends.');
      const rows = rankedList(answer).results.map(({ score, labels, degrees, paths, ...rank }) => [
        ...[formatRank(rank), score.toFixed(2), ...labels],
        ...[degrees.map(formatCount).join(' and '), ...paths.map(formatCount)],
      ]);
      const headings = ['rank', 'score', 'source', 'target', 'neighbours', 'shared', 'paths of 3'];
      print(
        table([headings, ...rows], ['right', 'right', 'left', 'left', 'right', 'right', 'right']),
      );
    }),
};

export const duplicates: Command = {
  name: 'duplicates',
  operands: ['FILE'],
  description: 'Lists the pairs of nodes that have like names and are close in the graph.',
  flags: { List: duplicateFlags, ...fileFlags, Output: dataFlags },
  run: ({ operands: [file], values }) =>
    withGraph(file, values, async (graph) => {
      const options = {
        ...optionsFrom(duplicateFlags, values),
        onProgress: showShare('Going through the graph'),
      };
      const answer = await graph.duplicates(options);
      if (printData(answer, duplicateRows, values)) return;
      if (answer.results.length === 0) return print('No two nodes with like names are close.');
      const rows = rankedList(answer).results.flatMap(
        ({ score, nodes, labels, reason, ...rank }) => {
          const names = labels.map((label, end) =>
            labels[0] === labels[1] ? `${label} [${nodes[end]}]` : label,
          );
          return [
            [formatRank(rank), score.toFixed(2), names.join('  =  ')],
            ['', '', `  ${reason}`],
          ];
        },
      );
      print(table([['rank', 'score', 'pair'], ...rows], ['right', 'right', 'left']));
    }),
};
