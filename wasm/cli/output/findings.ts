/** What the commands that go through the whole graph share. */
import { type Cell, toCsv } from 'nearwalk';
import type { FlagValues } from '../command.js';
import { toJson } from './json.js';
import { print, printFile, showProgress } from './terminal.js';

export function showShareDone({ done, total }: { done: number; total: number }): void {
  showProgress(`Going through the graph: ${Math.floor((100 * done) / total)}%`);
}

/** Prints the answer as JSON, or its rows as CSV. False if neither was asked for. */
export function printRows(answer: object, rows: Record<string, Cell>[], values: FlagValues) {
  if (values.json) print(toJson(answer));
  else if (values.csv) printFile(toCsv(rows));
  return Boolean(values.json || values.csv);
}
