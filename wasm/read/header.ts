import type { Row } from '../core/rows.js';
import { cells, isNumeric } from './dialect.js';
import { findColumn, namesEnds, namesTwoModes } from './headings.js';
import type { ReadOptions } from './reading.js';

/** Whether the first row has names that are known as headings, or words above a column of numbers. */
export function looksLikeHeader([first, ...rest]: Row[], { columns = {} }: ReadOptions): boolean {
  const { fields } = first;
  if (Object.values(columns).some((column) => typeof column === 'string')) return true;
  const has = (role: 'source' | 'target') => findColumn(fields, role) !== undefined;
  if (fields.length < 2 || fields.some(isNumeric)) return has('source') && has('target');
  if ((findColumn(fields, 'weight') ?? 0) >= 2) return true;

  if (/^(source target|from to)$/i.test(`${fields[0]} ${fields[1]}`)) return true;

  // Other headings never come again as nodes.
  const ids = new Set([...cells(rest, 0), ...cells(rest, 1)]);
  if (ids.has(fields[0]) || ids.has(fields[1])) return false;
  if (/^node.$/i.test(fields[0]) && [...ids].some((id) => /^node/i.test(id))) return false;
  if (has('source') && has('target')) return true;
  if (namesTwoModes(fields[0], fields[1]) || namesEnds(fields[0], fields[1], ids)) return true;
  return fields.some((field, column) => {
    const below = cells(rest, column);
    return field !== '' && below.length > 0 && below.every(isNumeric);
  });
}
