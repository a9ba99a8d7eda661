/** The two commands that list what may be wrong in a graph. */
import { duplicateRows, unusualLinkRows } from '../../contract/finding-rows.js';
import { formatCount } from '../../contract/wording/numbers.js';
import { type Command, type Flag, optionsFrom } from '../command.js';
import { editFlags } from '../input/edit-flags.js';
import { warnOfGuesses, withGraph } from '../input/graph-file.js';
import { readingFlags } from '../input/reading-flags.js';
import { dataFlags } from '../output/exports.js';
import { printRows, showShareDone } from '../output/findings.js';
import { table } from '../output/table.js';
import { print } from '../output/terminal.js';

const linkFlags: Flag[] = [
  {
    name: 'k',
    short: 'k',
    value: 'N',
    numeric: true,
    description: 'How many to list. Default: 10.',
  },
];
const duplicateFlags: Flag[] = [
  ...linkFlags,
  { name: 'type', value: 'NAME', description: 'Compare only the nodes of this type.' },
];
const otherFlags = { Reading: readingFlags, Edits: editFlags, Output: dataFlags };

export const unusualLinks: Command = {
  name: 'unusual-links',
  operands: ['FILE'],
  description: 'Lists the edges that the rest of the graph gives the least reason to expect.',
  flags: { List: linkFlags, ...otherFlags },
  run: ({ operands: [file], values }) =>
    withGraph(file, values, async (graph) => {
      const options = { ...optionsFrom(linkFlags, values), onProgress: showShareDone };
      const answer = await graph.unusualLinks(options);
      if (printRows(answer, unusualLinkRows(answer), values)) return;
      warnOfGuesses(graph);
      if (answer.results.length === 0) return print('No edge has other edges at both its ends.');
      const rows = answer.results.map(({ score, labels, degrees, paths }, at) => [
        ...[String(at + 1), score.toFixed(2), ...labels],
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
  flags: { List: duplicateFlags, ...otherFlags },
  run: ({ operands: [file], values }) =>
    withGraph(file, values, async (graph) => {
      const options = { ...optionsFrom(duplicateFlags, values), onProgress: showShareDone };
      const answer = await graph.duplicates(options);
      if (printRows(answer, duplicateRows(answer), values)) return;
      warnOfGuesses(graph);
      if (answer.results.length === 0) return print('No two nodes with like names are close.');
      const rows = answer.results.flatMap(({ score, nodes, labels, reason }, at) => {
        const names = labels.map((label, end) =>
          labels[0] === labels[1] ? `${label} [${nodes[end]}]` : label,
        );
        return [
          [String(at + 1), score.toFixed(2), names.join('  =  ')],
          ['', '', `  ${reason}`],
        ];
      });
      print(table([['rank', 'score', 'pair'], ...rows], ['right', 'right', 'left']));
    }),
};
