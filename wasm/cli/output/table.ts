import stringWidth from 'string-width';
import { printable } from './terminal.js';

export type Alignment = 'left' | 'right';

/** Rows as aligned columns. Cells are made printable here, so they may hold users' text. */
export function table(rows: readonly (readonly string[])[], alignments: Alignment[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = alignments.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? '')), 0),
  );
  const pad = (cell: string, column: number) => {
    const space = ' '.repeat(widths[column] - stringWidth(cell));
    return alignments[column] === 'left' ? cell + space : space + cell;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
