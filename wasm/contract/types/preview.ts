/** What `previewFile` gives. */
import type { FormatName } from './sources.js';

export interface TablePreview {
  /** How the table would be read: `edges`, `matrix`, or `nodes` for one that has no edges. */
  kind: string;
  separator: string;
  /** The first rows below any title, the header included. Long fields and rows are cut short. */
  rows: { line: number; fields: string[] }[];
  /** Whether the first row is a header. This and the rest come with `edges` and `nodes`. */
  header?: boolean;
  /** Empty if the columns have no names. */
  headings?: string[];
  /** By position from 0. */
  columns?: { source: number; target: number; weight?: number; time?: number; direction?: number };
  twoMode?: boolean;
}

export interface Preview {
  format: FormatName;
  /** The files of a zip or the sheets of a workbook, and the one that would be read. */
  parts?: string[];
  part?: string;
  /** For delimited text and sheets. */
  table?: TablePreview;
  /** For other formats: the first lines. */
  lines?: string[];
}
