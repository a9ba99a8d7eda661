/** Tells which columns of an edge list hold what. */
import { NearwalkError } from '../../../contract/errors.js';
import { quote } from '../../../contract/wording/names.js';
import type { Reading } from '../../reading.js';
import { cells, isNumeric } from '../dialect.js';
import { type Headed, isIndex } from '../header.js';
import { findColumn, findPlainColumn } from '../headings.js';
import { holdsTriples } from '../triples.js';
import { findDirection } from './direction.js';
import { type Candidate, chooseEnds, type Ends } from './ends.js';
import { findLabels } from './labels.js';
import { type Profile, profileOf } from './profile.js';
import { guessTime, guessWeight, type Spare } from './quantities.js';

export interface Columns extends Headed {
  width: number;
  /** Whether `body` is all the rows there are. */
  isWhole: boolean;
}

/** Columns further right get a role only by their heading or from the user. */
const MOST_JUDGED = 100;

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

function startsWithIndex({ headings, body, width }: Columns): boolean {
  if (width < 3) return false;
  if (headings.length > 0)
    return (
      headings[0] === '' ||
      (/^(id|index|row|no\.?|X|edge_?id)$/i.test(headings[0]) && isIndex(body))
    );
  const isText = (column: number) => !cells(body, column).some(isNumeric);
  if (body.length < 2 || !isIndex(body) || !isText(1) || !isText(2)) return false;
  const sources = new Set(cells(body, 1));
  return cells(body, 2).some((id) => sources.has(id));
}

/** The ends by their headings, or else the first columns that are left. */
function usualEnds(table: Columns, free: Set<number>, chosen: (number | undefined)[]) {
  const { headings, body, width } = table;
  const triples =
    headings.length > 0
      ? /^(predicate|relation|interaction)$/i.test(headings[1]) && width > 2
      : chosen.every((column) => column === undefined) && holdsTriples(body);
  // The two columns past the last leave a short row to the reader.
  const left = new Set([...free, width, width + 1].filter((at) => !triples || at !== 1));
  const take = (column?: number) =>
    column !== undefined && left.delete(column) ? column : undefined;
  const roles = ['source', 'target'] as const;
  const named = roles.map((role, end) => chosen[end] ?? take(findColumn(headings, role)));
  const places = named.map((column) => column ?? (take([...left][0]) as number));
  if (named.includes(undefined)) return { places };
  const isPlain = roles.every(
    (role, end) => chosen[end] !== undefined || findPlainColumn(headings, role) === places[end],
  );
  return { places, named: isPlain ? ('plainly' as const) : ('loosely' as const) };
}

/** An end that the user chose keeps its side. */
function oriented({ ends }: Candidate, [source, target]: (number | undefined)[]): Ends {
  return ends[1].at === source || ends[0].at === target ? [ends[1], ends[0]] : ends;
}

/** `unweighted` tells that the file says it has no weights. */
export function findRoles(table: Columns, reading: Reading, unweighted: boolean) {
  const { headings, body, width, isWhole } = table;
  const { columns = {}, weighted = !unweighted || columns.weight !== undefined } = reading.options;
  const chosen = [columns.source, columns.target, columns.weight, columns.time].map((wanted) =>
    chosenColumn(table, wanted),
  );
  const given = chosen.filter((column) => column !== undefined);
  if (new Set(given).size < given.length) {
    const message = 'Source, target, weight and time must be different columns.';
    throw new NearwalkError('bad-option', message);
  }
  const free = new Set(Array(width).keys());
  for (const column of given) free.delete(column);
  const index = startsWithIndex(table) ? 0 : undefined;
  if (index !== undefined) free.delete(index);

  const profile = (at: number) => profileOf(body, headings, at);
  const { places, named } = usualEnds(table, free, chosen);
  const usual = places.map(profile) as Ends;
  const roleNames = (['weight', 'length', 'time', 'direction'] as const).map((role) =>
    findColumn(headings, role),
  );
  const others = [...free]
    .filter((at) => !places.includes(at) && (at < MOST_JUDGED || roleNames.includes(at)))
    .map(profile);
  const fixed = usual.filter((_, end) => chosen[end] !== undefined);
  const candidates =
    fixed.length === 2 || others.length === 0
      ? []
      : chooseEnds(others, { usual, named, fixed: fixed[0], isWhole });
  const [ends = usual, ...rivals] = candidates.map((candidate) => oriented(candidate, chosen));

  const spare: Spare = {
    columns: [...usual, ...others]
      .filter((column) => !ends.includes(column) && free.has(column.at))
      .sort((a, b) => a.at - b.at),
    ends,
    isUsual: ends.every((end) => usual.includes(end)),
    hasHeadings: !table.isUnnamed,
  };
  const take = (column?: Profile | number) => {
    const taken = typeof column === 'number' ? profile(column) : column;
    spare.columns = spare.columns.filter(({ at }) => at !== taken?.at);
    return taken;
  };
  const direction = findDirection(spare.columns);
  take(direction.direction);
  const weight = weighted ? take(chosen[2] ?? guessWeight(spare, reading)) : undefined;
  const time = take(chosen[3] ?? guessTime(spare));
  const labels = findLabels(ends, spare.columns).map(take);
  const isPooled = (candidates[0]?.pool ?? 0) > 0.6 && candidates[0].score > 2;
  return {
    ends,
    rivals,
    weight,
    time,
    labels,
    direction,
    spare,
    isNamed: named !== undefined,
    isPooled,
  };
}

export type Roles = ReturnType<typeof findRoles>;
