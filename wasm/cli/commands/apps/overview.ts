import type { Overview } from 'nearwalk';
import { formatCount, formatShare, plural } from '../../../contract/wording/numbers.js';
import { type Command, type Flag, optionsFrom } from '../../command.js';
import { fileFlags, withGraph } from '../../input/graph-file.js';
import { printData } from '../../output/exports.js';
import { jsonFlag } from '../../output/json.js';
import { table } from '../../output/table.js';
import { print, showShare } from '../../output/terminal.js';

const GROUPS_SHOWN = 15;

const flags: Flag[] = [
  { name: 'seed', value: 'N', numeric: true, description: 'For the groups. Default: 1.' },
];

function describe(
  { components, componentSizes, hubs, groups, modularity }: Overview,
  nodes: number,
) {
  const largest = `; the largest has ${formatShare(componentSizes[0] / nodes)} of the nodes`;
  const hubRows = hubs.map(({ label, degree }) => [formatCount(degree), label]);
  const groupRows = groups
    .slice(0, GROUPS_SHOWN)
    .map(({ name, size }, group) => [String(group), formatCount(size), name]);
  const left = groups.length - groupRows.length;
  return [
    `${plural(components, 'component')}${components > 1 ? largest : ''}`,
    table([['edges', 'hub'], ...hubRows], ['right', 'left']),
    `${plural(groups.length, 'group')}, with a modularity of ${modularity.toFixed(3)}`,
    table([['group', 'nodes', 'led by'], ...groupRows], ['right', 'right', 'left']),
    ...(left > 0 ? [`And ${plural(left, 'smaller group')}. --json lists them all.`] : []),
  ].join('\n\n');
}

export const overview: Command = {
  name: 'overview',
  operands: ['FILE'],
  description: 'Finds the components, the hubs and the groups of the graph.',
  flags: {
    Groups: flags,
    ...fileFlags,
    Output: [jsonFlag, { name: 'csv', description: "Print each node's group as CSV." }],
  },
  run: ({ operands: [file], values }) =>
    withGraph(file, values, async (graph) => {
      const options = {
        ...optionsFrom(flags, values),
        onProgress: showShare('Going through the graph'),
      };
      const answer = await graph.overview(options);
      const rows = (values.csv ? await graph.describe() : []).map(({ node, label, group = 0 }) => ({
        ...{ node, label, group },
        group_name: answer.groups[group].name,
      }));
      if (printData(answer, () => rows, values)) return;
      const { nodes, edges } = graph.summary;
      print(`${plural(nodes, 'node')} and ${plural(edges, 'edge')} in ${describe(answer, nodes)}`);
    }),
};
