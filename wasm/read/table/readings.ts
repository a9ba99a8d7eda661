/** The ways in which a table can stand for a graph. */

import type { ReadOptions } from '../../contract/types/sources.js';
import { papers } from '../papers/papers.js';
import { edgeList } from './edge-list.js';
import { matrix } from './matrix.js';
import type { Table, TableReading } from './table.js';

/** The first that fits. An edge list fits any table. */
export function readingFor(table: Table, options: ReadOptions): TableReading {
  return [papers, matrix, edgeList].find(({ fits }) => fits(table, options)) as TableReading;
}
