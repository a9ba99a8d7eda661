/** A ranking as a table, with the attributes that were asked for, and advice on a poor list. */
import {
  type AttributeInfo,
  type Graph,
  type Named,
  type NodeInfo,
  type Ranking,
  valuesOf,
} from 'nearwalk';
import type { RankedList } from '../../contract/ranked-list.js';
import { describeLeaves, formatRank, TIE_NOTE } from '../../contract/wording/lists.js';
import { quote } from '../../contract/wording/names.js';
import { type Flag, type FlagValues, repeatedValues, UsageError } from '../command.js';
import { formatIntervals, scoreColumns } from './intervals.js';
import { table } from './table.js';

export const attributeFlags: readonly Flag[] = [
  { name: 'nameBy', value: 'NAME', description: 'Show this attribute in place of the label.' },
  {
    name: 'column',
    value: 'NAME',
    repeatable: true,
    description: 'Add this attribute to the table or the CSV.',
  },
];

/** Reads one attribute, whole, off a node. */
function readerOf(known: AttributeInfo[], name: string): (node: NodeInfo) => string {
  const attribute = known.find((other) => other.name === name);
  if (attribute) return (node) => valuesOf(node, { ...attribute, separator: undefined })[0] ?? '';
  const names = known.map((other) => quote(other.name)).join(', ');
  throw new UsageError(`No node has the attribute ${quote(name)}. Use one of: ${names}.`);
}

/** The ranking with the names and the columns that were asked for, in its picture too. */
export async function withAttributes(
  graph: Graph,
  ranking: Ranking,
  values: FlagValues,
): Promise<Ranking> {
  if (!values.nameBy && !values.column) return ranking;
  const known = await graph.attributes();
  const nameOf = values.nameBy ? readerOf(known, String(values.nameBy)) : undefined;
  const columns = repeatedValues(values.column).map(
    (name) => [name, readerOf(known, name)] as const,
  );
  async function show<Node extends Named>(nodes: Node[]): Promise<Node[]> {
    const described = nodes.length > 0 ? await graph.describe(nodes.map(({ node }) => node)) : [];
    return described.map((info, at) => {
      const cells = columns.map(([name, read]) => [name, read(info)]);
      const attributes = cells.length > 0 && { attributes: Object.fromEntries(cells) };
      return { ...nodes[at], label: nameOf?.(info) || info.label, ...attributes };
    });
  }
  const { results, trace } = ranking;
  const picture = trace && { ...trace.picture, nodes: await show(trace.picture.nodes) };
  return { ...ranking, results: await show(results), trace: picture && { ...trace, picture } };
}

export function rankingTable({ results, guarantee }: RankedList): string {
  if (results.length === 0) return 'No node to list.';
  const isLabelled = results.some(({ node, label }) => label !== node);
  const numeric = ['rank', ...scoreColumns(guarantee, results)];
  const texts = [
    'node',
    ...(isLabelled ? ['label'] : []),
    ...Object.keys(results[0].attributes ?? {}),
  ];
  const rows = formatIntervals(results).map((numbers, at) => {
    const { node, label, attributes = {} } = results[at];
    const figures = [formatRank(results[at]), ...numbers].slice(0, numeric.length);
    return [...figures, node, ...(isLabelled ? [label] : []), ...Object.values(attributes)];
  });
  const text = table(
    [[...numeric, ...texts], ...rows],
    [...numeric.map(() => 'right' as const), ...texts.map(() => 'left' as const)],
  );
  return results.some(({ tied }) => tied) ? `${text}\n${TIE_NOTE}` : text;
}

/** The flags that would give a more useful list, each with its reason. */
export function adviceOn({ measure }: Ranking, query: NodeInfo, listed: NodeInfo[]): string[] {
  const advice: string[] = [];
  const leaves = measure !== 'affinity' && describeLeaves(measure, listed);
  if (leaves) advice.push(`${leaves} For well-connected nodes too, try --measure affinity.`);
  if (
    query.type !== undefined &&
    listed.length > 1 &&
    listed.every(({ type }) => type !== query.type)
  ) {
    advice.push(
      `None of these is of the query's own kind. For those, add --type ${quote(query.type)}.`,
    );
  }
  return advice;
}
