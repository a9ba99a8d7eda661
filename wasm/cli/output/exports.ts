/** An answer in a form for other programs. */
import { type Graph, type PairScore, type Ranking, toCsv, toGraphML, toRows } from 'nearwalk';
import type { Flag, FlagValues } from '../command.js';
import { jsonFlag, toJson } from './json.js';
import { print, printFile } from './terminal.js';

export const dataFlags: readonly Flag[] = [
  jsonFlag,
  { name: 'csv', description: 'Print the results as CSV.' },
];

export const exportFlags: readonly Flag[] = [
  ...dataFlags,
  { name: 'graphml', description: 'Print the explored neighbourhood as GraphML.' },
  {
    name: 'pictureNodes',
    value: 'N',
    numeric: true,
    description: 'About how many nodes go in GraphML (default: all) or in a trace.',
  },
];

/** What the chosen form needs of the query. */
export function exportOptions(values: FlagValues): { trace?: true; pictureNodes?: number } {
  const pictureNodes = values.pictureNodes as number | undefined;
  return values.graphml
    ? { trace: true, pictureNodes: pictureNodes ?? Infinity }
    : { pictureNodes };
}

/** Prints the answer as JSON, or its rows as CSV. False if neither was asked for. */
export function printData<Answer>(
  answer: Answer,
  rowsOf: (answer: Answer) => object[],
  values: FlagValues,
): boolean {
  if (values.json) print(toJson(answer));
  else if (values.csv) printFile(toCsv(rowsOf(answer)));
  return Boolean(values.json || values.csv);
}

/** False if no such form was asked for. */
export function printExport(
  answer: Ranking | PairScore,
  graph: Graph,
  values: FlagValues,
): boolean {
  if (!values.graphml) return printData(answer, toRows, values);
  printFile(toGraphML(answer, graph.summary));
  return true;
}
