import type { Summary } from 'nearwalk';
import { formatCount } from '../../contract/wording/numbers.js';
import type { Command } from '../command.js';
import { fileFlags, withGraph } from '../input/graph-file.js';
import { describeFixes } from '../output/fixes.js';
import { jsonFlag, toJson } from '../output/json.js';
import { withFlags } from '../output/messages.js';
import { table } from '../output/table.js';
import { print } from '../output/terminal.js';

function describe(summary: Summary): string {
  const rows = [
    ['nodes', formatCount(summary.nodes)],
    ['edges', formatCount(summary.edges)],
    ['directed', summary.directed ? 'yes' : 'no'],
    ['weighted', summary.weighted ? 'yes' : 'no'],
    ...(summary.types ? [['types', summary.types.join(', ')]] : []),
    ...(summary.attributes ? [['attributes', summary.attributes.join(', ')]] : []),
    ['format', summary.format ?? ''],
    ['start at', summary.start],
    ...summary.notes.flatMap(({ severity, message, fixes }) => [
      [severity === 'warning' ? severity : 'note', withFlags(message)],
      ...describeFixes(fixes).map((line) => ['', line]),
    ]),
  ];
  return table(rows, ['left', 'left']);
}

export const info: Command = {
  name: 'info',
  operands: ['FILE'],
  description: 'Says what a file holds and how it was read.',
  flags: { ...fileFlags, Output: [jsonFlag] },
  run: ({ operands: [file], values }) =>
    withGraph(
      file,
      values,
      ({ summary }) => print(values.json ? toJson(summary) : describe(summary)),
      { warns: Boolean(values.json) },
    ),
};
