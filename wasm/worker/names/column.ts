/** One attribute of every node: what kind it is, and which nodes meet a condition on it. */
import { MISSING } from '../../binding/reading/missing.js';
import {
  type AttributeInfo,
  type AttributeRange,
  type Condition,
  splitTags,
  TAG_COMMA,
} from '../../contract/attributes.js';

const MOST_VALUES = 50;
/** Numbers with no more values than this are read as the names of classes. */
const MOST_NUMBERED_CLASSES = 12;
const NO_VALUE = new Set([...MISSING, 'None', '-', '?'].map((text) => text.toLowerCase()));
/** A year, or an ISO date. Databases write a missing one as 0000-00-00. */
const DATE = /^\d{4}(-(?!00)\d\d|$)/;
const NUMERAL = /^[-+.]?\d/;

export type Cells = (node: number) => string | undefined;

const toNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text));

const isMissing = (text: string): boolean => NO_VALUE.has(text.trim().toLowerCase());

function countTags(cells: Map<string, number>, separator?: string): Map<string, number> {
  if (separator === undefined) return cells;
  const tags = new Map<string, number>();
  for (const [cell, nodes] of cells) {
    for (const tag of splitTags(cell, separator)) tags.set(tag, (tags.get(tag) ?? 0) + nodes);
  }
  return tags;
}

/**
 * The mark that most cells have. A comma also stands in names, so it separates tags only if they
 * recur, and no cell has it beside another mark.
 */
function findSeparator(cells: Map<string, number>): string | undefined {
  const texts = [...cells.keys()];
  const [bars, semicolons, commas] = [/\|/, /;/, TAG_COMMA].map((mark) =>
    texts.filter((text) => mark.test(text)),
  );
  const others = bars.length + semicolons.length;
  const mayBeCommas = commas.length > others && !commas.some((text) => /[|;]/.test(text));
  // The few cells with another mark need not share the tags.
  const plain = mayBeCommas && new Map([...cells].filter(([text]) => !/[|;]/.test(text)));
  if (plain && countTags(plain, ',').size <= plain.size) return ',';
  return others === 0 ? undefined : bars.length >= semicolons.length ? '|' : ';';
}

function findRange(texts: Iterable<string>): AttributeInfo['range'] {
  const range = { min: Infinity, max: -Infinity };
  for (const text of texts) {
    if (isMissing(text)) continue;
    const number = toNumber(text);
    if (!Number.isFinite(number)) return undefined;
    range.min = Math.min(range.min, number);
    range.max = Math.max(range.max, number);
  }
  return range.min <= range.max ? range : undefined;
}

export function describeColumn(cellOf: Cells, nodeCount: number): Omit<AttributeInfo, 'name'> {
  const cells = new Map<string, number>();
  let nodes = 0;
  for (let node = 0; node < nodeCount; node++) {
    const cell = cellOf(node);
    if (cell === undefined) continue;
    cells.set(cell, (cells.get(cell) ?? 0) + 1);
    nodes++;
  }
  const separator = findSeparator(cells);
  const tags = countTags(cells, separator);
  const range = findRange(cells.keys());
  const uses = [...tags.values()].reduce((sum, count) => sum + count, 0);
  const recurs = tags.size <= Math.max(uses / 2, 2);
  const isClass = recurs && (!range || tags.size <= MOST_NUMBERED_CLASSES);
  const values = Array.from(tags, ([value, nodes]) => ({ value, nodes }));
  return {
    kind: isClass ? (separator ? 'tags' : 'category') : range ? 'number' : 'text',
    nodes,
    distinct: tags.size,
    values: values.sort((a, b) => b.nodes - a.nodes).slice(0, MOST_VALUES),
    ...(range && { range }),
    ...(separator && { separator }),
  };
}

/** The text as something to compare with one end of a range, or NaN if it is of another kind. */
function comparable(text: string, end: number | string): number | string {
  if (typeof end === 'number') return toNumber(text);
  const isAlike = DATE.test(end)
    ? DATE.test(text) || (toNumber(end) >= 0 && toNumber(text) >= 0)
    : NUMERAL.test(text) || !NUMERAL.test(end);
  return isAlike ? text : Number.NaN;
}

function isInRange(text: string, { min, max }: AttributeRange): boolean {
  if (min === undefined && max === undefined) return true;
  return (
    !isMissing(text) &&
    (min === undefined || comparable(text, min) >= min) &&
    (max === undefined || comparable(text, max) <= max)
  );
}

/** Text must be equal letter for letter, so `007` is not `7`. A number matches `7.0` too. */
export function cellTest(condition: Condition, separator?: string): (cell: string) => boolean {
  if (typeof condition === 'object' && !Array.isArray(condition)) {
    return (cell) =>
      splitTags(cell, separator).some((tag) => isInRange(tag, condition as AttributeRange));
  }
  const values = new Set<unknown>([condition].flat());
  const isListed = (text: string) =>
    values.has(text) ||
    values.has(toNumber(text)) ||
    (/^(true|false)$/i.test(text) && values.has(text.toLowerCase() === 'true'));
  return (cell) => isListed(cell) || splitTags(cell, separator).some(isListed);
}
