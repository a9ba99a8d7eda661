/** One attribute of every node: what kind it is, and which nodes meet a condition on it. */
import {
  type AttributeInfo,
  type AttributeRange,
  type AttributeValue,
  type Condition,
  splitTags,
} from '../../contract/attributes.js';

const MOST_VALUES = 50;
/** Numbers with no more values than this are read as the names of classes. */
const MOST_NUMBERED_CLASSES = 12;
/** How tables spell a missing number. */
const MISSING = /^(NA|N\/A|NaN|null|None)$/i;

export type Cells = (node: number) => string | undefined;

const toNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text));

function countTags(cells: Map<string, number>, separator?: string): Map<string, number> {
  if (separator === undefined) return cells;
  const tags = new Map<string, number>();
  for (const [cell, nodes] of cells) {
    for (const tag of splitTags(cell, separator)) tags.set(tag, (tags.get(tag) ?? 0) + nodes);
  }
  return tags;
}

/** A comma also stands in names and numbers, so it separates tags only if they recur. */
function findSeparator(cells: Map<string, number>): string | undefined {
  const texts = [...cells.keys()];
  const found = ['|', ';', ','].find((mark) => texts.some((text) => text.includes(mark)));
  if (found !== ',') return found;
  const isWords = !texts.some((text) => /\d,\d/.test(text));
  return isWords && countTags(cells, found).size <= cells.size ? found : undefined;
}

function findRange(texts: Iterable<string>): AttributeInfo['range'] {
  const range = { min: Infinity, max: -Infinity };
  for (const text of texts) {
    if (MISSING.test(text)) continue;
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

function isInRange(text: string, { min, max }: AttributeRange): boolean {
  const like = (end: number | string) => (typeof end === 'number' ? toNumber(text) : text);
  return (min === undefined || like(min) >= min) && (max === undefined || like(max) <= max);
}

/** Text must be equal letter for letter, so `007` is not `7`. A number matches `7.0` too. */
function isEqual(text: string, value: AttributeValue): boolean {
  if (typeof value === 'number') return toNumber(text) === value;
  return (typeof value === 'boolean' ? text.toLowerCase() : text) === String(value);
}

export function meets(cell: string, condition: Condition, separator?: string): boolean {
  const texts = separator ? [cell, ...splitTags(cell, separator)] : [cell];
  if (typeof condition !== 'object') return texts.some((text) => isEqual(text, condition));
  if (Array.isArray(condition)) return condition.some((value) => meets(cell, value, separator));
  return texts.some((text) => isInRange(text, condition as AttributeRange));
}
