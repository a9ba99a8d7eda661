/** The ways in which a table can stand for a graph. */

import { papers } from '../papers/papers.js';
import { edgeList } from './edge-list.js';
import { matrix } from './matrix.js';
import type { TableReading } from './table.js';

/** The first that fits is taken. The last fits any table. */
export const tableReadings: TableReading[] = [papers, matrix, edgeList];
