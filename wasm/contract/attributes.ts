/** The attributes of nodes, and the conditions of `where` on them. */
import type { NodeInfo } from './types/answers.js';

export type AttributeValue = string | number | boolean;

/**
 * Both ends count. Numbers compare as numbers, and text, such as an ISO date, as text. A cell of
 * another kind than the ends, or a missing value such as `NA`, is in no range.
 */
export interface AttributeRange {
  min?: number | string;
  max?: number | string;
}

/** A value, any one of several, or a range. A value also matches one tag of `Comedy|Drama`. */
export type Condition = AttributeValue | readonly AttributeValue[] | AttributeRange;

/** By the name of an attribute. A node must meet every condition. */
export type Where = Readonly<Record<string, Condition>>;

export interface AttributeInfo {
  name: string;
  /** A `category` has few values. `tags` are several in a cell. `text` is mostly unique. */
  kind: 'category' | 'tags' | 'number' | 'text';
  /** The nodes that have it. */
  nodes: number;
  /** How many different values, or tags, there are. */
  distinct: number;
  /** The commonest values or tags, at most 50, with the number of nodes that have each. */
  values: { value: string; nodes: number }[];
  /** Present if every value is a number. */
  range?: { min: number; max: number };
  /** What stands between tags in most cells. */
  separator?: string;
  /** Present if the graph gives the value, and no file: the field of `NodeInfo` that has it. */
  field?: 'type' | 'degree' | 'group';
}

/** The name of an attribute that the graph gives. A file's own attribute keeps the plain one. */
export function computedName(
  field: NonNullable<AttributeInfo['field']>,
  own: readonly string[] = [],
): string {
  return own.includes(field) ? `computed ${field}` : field;
}

/** A comma between digits is part of a number. */
export const TAG_COMMA = /(?<!\d),|,(?!\d)/;

/** A cell that lacks its column's separator may still use `|` or `;`. */
export function splitTags(cell: string, separator?: string): string[] {
  if (separator === undefined) return [cell];
  const mark = [separator, '|', ';'].find((mark) => cell.includes(mark)) ?? separator;
  const tags = cell.split(mark === ',' ? TAG_COMMA : mark).map((tag) => tag.trim());
  return [...new Set(tags)].filter(Boolean);
}

/** A node's value, or its tags. Empty if it has none. */
export function valuesOf(node: NodeInfo, { name, field, separator }: AttributeInfo): string[] {
  const { attributes = {} } = node;
  const own = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  const cell = field ? node[field] : own;
  return cell === undefined ? [] : splitTags(String(cell), separator);
}
