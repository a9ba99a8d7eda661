/** A ranking as a table, with the attributes that were asked for, and advice on a poor list. */
import { type AttributeInfo, type Graph, type NodeInfo, type Ranking, valuesOf } from 'nearwalk';
import { rankedList } from '../../contract/ranked-list.js';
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

/** The listed nodes, and the text of each attribute that was asked for. */
export interface Listed {
  nodes: NodeInfo[];
  labels: string[];
  columns: { name: string; cells: string[] }[];
}

function cellsOf(nodes: NodeInfo[], known: AttributeInfo[], name: string): string[] {
  const attribute = known.find((other) => other.name === name);
  if (attribute)
    return nodes.map((node) => valuesOf(node, { ...attribute, separator: undefined })[0] ?? '');
  const names = known.map((other) => quote(other.name)).join(', ');
  throw new UsageError(`No node has the attribute ${quote(name)}. Use one of: ${names}.`);
}

export async function describeListed(
  graph: Graph,
  { results }: Ranking,
  values: FlagValues,
): Promise<Listed> {
  const nodes = results.length > 0 ? await graph.describe(results.map(({ node }) => node)) : [];
  const known = values.nameBy || values.column ? await graph.attributes() : [];
  const names = values.nameBy ? cellsOf(nodes, known, String(values.nameBy)) : [];
  return {
    nodes,
    labels: nodes.map(({ label }, at) => names[at] || label),
    columns: repeatedValues(values.column).map((name) => ({
      name,
      cells: cellsOf(nodes, known, name),
    })),
  };
}

export function rankingTable(ranking: Ranking, { labels, columns }: Listed): string {
  const { results, guarantee } = ranking;
  if (results.length === 0) return 'No node to list.';
  const isLabelled = results.some(({ node }, at) => labels[at] !== node);
  const texts = [
    { name: 'node', cells: results.map(({ node }) => node) },
    ...(isLabelled ? [{ name: 'label', cells: labels }] : []),
    ...columns,
  ];
  const numeric = ['rank', ...scoreColumns(guarantee, results)];
  const ranks = rankedList(ranking).results;
  const rows = formatIntervals(results).map((numbers, at) => [
    ...[formatRank(ranks[at]), ...numbers].slice(0, numeric.length),
    ...texts.map(({ cells }) => cells[at]),
  ]);
  const text = table(
    [[...numeric, ...texts.map(({ name }) => name)], ...rows],
    [...numeric.map(() => 'right' as const), ...texts.map(() => 'left' as const)],
  );
  return ranks.some(({ tied }) => tied) ? `${text}\n${TIE_NOTE}` : text;
}

/** The ranking with its names and attributes, which `toRows` makes columns of. */
export function withAttributes(ranking: Ranking, { labels, columns }: Listed): Ranking {
  const results = ranking.results.map((result, at) => ({
    ...result,
    label: labels[at],
    attributes: Object.fromEntries(columns.map(({ name, cells }) => [name, cells[at]])),
  }));
  return { ...ranking, results };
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
