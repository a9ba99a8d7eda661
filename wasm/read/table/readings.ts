/** The ways in which a table can stand for a graph. */
import { papers } from '../papers/papers.js';
import type { Declared, Reading, ReadOptions } from '../reading.js';
import { edgeList } from './edge-list.js';
import { matrix } from './matrix.js';
import type { Table } from './table.js';

export interface TableReading {
  /** For `previewFile`. */
  name: string;
  /** Judges by `table.sample`, and gives way to options that ask for something else. */
  fits(table: Table, options: ReadOptions): boolean;
  /** Goes through the rows with `forEachRow`, and fills the draft, perhaps through a `Collector`. */
  read(table: Table, reading: Reading): Promise<Declared>;
}

/** The first that fits is taken. The last fits any table. */
export const tableReadings: TableReading[] = [papers, matrix, edgeList];
