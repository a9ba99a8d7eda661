/** Tells which columns of an edge list hold what. */
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import type { Reading } from '../reading.js';
import { cells, isDate, isNumeric, isTime } from './dialect.js';
import { type Headed, isIndex } from './header.js';
import { findColumn } from './headings.js';
import { holdsTriples } from './triples.js';

export interface Columns extends Headed {
  width: number;
}

const most = (values: string[], test: (value: string) => boolean) =>
  values.length > 0 && 2 * values.filter(test).length >= values.length;

/** Half is enough: the rest are then errors, not a reason to ignore the column. */
export function holdsNumbers(values: string[]): boolean {
  return most(values, (value) => isNumeric(value) || /^([+-]?(inf(inity)?|nan)|NA)$/i.test(value));
}

/** Dates, or a count from 1970 that falls between 1989 and 2036, in seconds or a finer unit. */
function looksLikeTimes(values: string[]): boolean {
  const isStamp = (value: string) =>
    [1, 1e3, 1e6, 1e9].some((unit) => +value > 6e8 * unit && +value < 2.1e9 * unit);
  return values.length > 0 && (values.every(isStamp) || most(values, isDate));
}

function chosenColumn({ headings, width }: Columns, wanted?: string | number): number | undefined {
  if (wanted === undefined) return undefined;
  const lowered = headings.map((heading) => heading.toLowerCase());
  const byName = (name: string) =>
    headings.includes(name) ? headings.indexOf(name) : lowered.indexOf(name.toLowerCase());
  const column = typeof wanted === 'number' ? wanted : byName(wanted);
  if (column >= 0 && column < width) return column;
  const known =
    headings.length > 0 ? headings.slice(0, 30).map(quote).join(', ') : `0 to ${width - 1}`;
  const message = `There is no column ${JSON.stringify(wanted)}. The columns are ${known}.`;
  throw new NearwalkError('bad-option', message);
}

function guessWeight({ headings, body }: Columns, free: number[], { options, notes }: Reading) {
  const named = findColumn(headings, 'weight');
  if (named !== undefined && free.includes(named)) return named;
  if (options.weighted) {
    const column = free.find((column) => holdsNumbers(cells(body, column)));
    if (column !== undefined) return column;
    const message = 'Weights were asked for, but no further column holds numbers.';
    throw new NearwalkError('bad-option', message);
  }
  const values = cells(body, free[0]);
  const unnamed = headings.every((heading) => /^(V?\d+)?$/.test(heading));
  if (!unnamed || free[0] < 2 || !holdsNumbers(values)) return undefined;
  if (looksLikeTimes(values)) {
    const message = `Column ${free[0] + 1} looks like times, so it is not a weight.`;
    notes.push({ code: 'timestamps', message });
    return undefined;
  }
  if (values.every((value) => /^(19|20)\d\d$/.test(value))) {
    const message = 'The weights look like years. If they are, name their column as the time.';
    notes.push({ code: 'ambiguous-weights', message });
  }
  return free[0];
}

function guessTime({ headings, body }: Columns, free: number[]): number | undefined {
  const named = findColumn(
    headings.map((name, at) => (free.includes(at) ? name : '')),
    'time',
  );
  if (named !== undefined && most(cells(body, named), isTime)) return named;
  const isId = (column: number) => /id$/i.test(headings[column] ?? '');
  return free.find((column) => !isId(column) && looksLikeTimes(cells(body, column)));
}

function guessDirection({ headings, body }: Columns): number | undefined {
  const column = findColumn(headings, 'direction');
  const isDirection = (value: string) => /^(un)?directed$/i.test(value);
  return column !== undefined && cells(body, column).some(isDirection) ? column : undefined;
}

function startsWithIndex({ headings, body, width }: Columns): boolean {
  if (width < 3) return false;
  if (headings.length > 0)
    return (
      headings[0] === '' ||
      (/^(id|index|row|no\.?|X|edge_?id)$/i.test(headings[0]) && isIndex(body))
    );
  const isText = (column: number) => !cells(body, column).some(isNumeric);
  return (
    body.length > 1 &&
    isIndex(body) &&
    isText(1) &&
    isText(2) &&
    cells(body, 2).some((id) => cells(body, 1).includes(id))
  );
}

/** `unweighted` tells that the file says it has no weights. */
export function findRoles(table: Columns, reading: Reading, unweighted: boolean) {
  const { columns = {}, weighted = !unweighted || columns.weight !== undefined } = reading.options;
  const chosen = [columns.source, columns.target, columns.weight, columns.time].map((wanted) =>
    chosenColumn(table, wanted),
  );
  const given = chosen.filter((column) => column !== undefined);
  if (new Set(given).size < given.length) {
    throw new NearwalkError(
      'bad-option',
      'Source, target, weight and time must be different columns.',
    );
  }
  // The two spare columns leave a short row to the reader.
  const free = new Set(Array(table.width + 2).keys());
  for (const column of given) free.delete(column);
  if (startsWithIndex(table)) free.delete(0);
  const take = (column?: number) =>
    column !== undefined && free.delete(column) ? column : undefined;
  const takeNext = () => take([...free][0]) as number;

  const { headings, body } = table;
  const triples =
    headings.length > 0
      ? /^(predicate|relation|interaction)$/i.test(headings[1]) && table.width > 2
      : given.length === 0 && holdsTriples(body);
  if (triples) free.delete(1);
  const namedSource = chosen[0] ?? take(findColumn(table.headings, 'source'));
  const namedTarget = chosen[1] ?? take(findColumn(table.headings, 'target'));
  const source = namedSource ?? takeNext();
  const target = namedTarget ?? takeNext();
  const direction = take(guessDirection(table));
  const weight = weighted ? (chosen[2] ?? take(guessWeight(table, [...free], reading))) : undefined;
  const time = chosen[3] ?? take(guessTime(table, [...free]));
  return {
    roles: { source, target, weight, direction, time },
    named: namedSource !== undefined && namedTarget !== undefined,
    unused: [...free].filter((at) => at < table.width),
  };
}
