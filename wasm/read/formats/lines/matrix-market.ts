/** The Matrix Market exchange format, of Boisvert, Pozo and Remington: sparse or dense. */
import { plural } from '../../../contract/wording/numbers.js';
import { badInput } from '../../reading.js';
import { MATRIX_SIDES, sidePrefixes } from '../../sides.js';
import type { FormatReader, Sink } from '../contract.js';
import { forEachLine } from '../text.js';
import { declaredCount, nodeNumber } from './counts.js';

const BANNER = /^%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(\w+)\s+([\w-]+)/i;

function readBanner(text: string, line: number, sink: Sink) {
  const [, layout, field, symmetry] = BANNER.exec(text.toLowerCase()) ?? [];
  if (!layout)
    throw badInput('expected "%%MatrixMarket matrix", a layout, a field and a symmetry.', line);
  if ((field === 'complex' || symmetry === 'skew-symmetric') && sink.options.weighted !== false) {
    throw badInput(
      'complex or negative values cannot be weights. Open the graph without weights.',
      line,
    );
  }
  return {
    dense: layout === 'array',
    pattern: field === 'pattern',
    symmetric: symmetry !== 'general',
    skew: symmetry === 'skew-symmetric',
  };
}

/** Reads the line of sizes, and gives what reads the lines after it. */
function startMatrix(
  banner: ReturnType<typeof readBanner>,
  sizes: string[],
  line: number,
  sink: Sink,
) {
  const { dense, pattern, symmetric, skew } = banner;
  const [rows, columns] = [declaredCount(sizes[0], line), declaredCount(sizes[1], line)];
  if (!dense && !/^\d+$/.test(sizes[2] ?? ''))
    throw badInput('expected the number of entries.', line);
  const triangle = (rows * (rows + (skew ? -1 : 1))) / 2;
  const expected = dense ? (symmetric ? triangle : rows * columns) : Number(sizes[2]);
  const twoMode = !symmetric && (sink.options.twoMode ?? rows !== columns);
  const [rowPrefix, columnPrefix] = sidePrefixes(twoMode ? MATRIX_SIDES : undefined);
  if (twoMode) sink.twoModes(MATRIX_SIDES);
  const directed = !symmetric && !twoMode;
  let entries = 0;
  // A dense matrix goes down each column in turn.
  const next = { row: skew ? 2 : 1, column: 1 };

  function add(row: number, column: number, weight: string | undefined, line: number): void {
    sink.edge({ source: rowPrefix + row, target: columnPrefix + column, weight, directed, line });
  }

  function entry(words: string[], line: number): void {
    if (++entries > expected)
      throw badInput(`there are more than the ${expected} entries declared.`, line);
    if (dense) {
      if (words.some((word) => Number(word) !== 0)) add(next.row, next.column, words[0], line);
      if (++next.row <= rows) return;
      next.column++;
      next.row = symmetric ? next.column + Number(skew) : 1;
    } else {
      if (!pattern && words.length < 3) throw badInput('the entry has no value.', line);
      const [row, column] = [nodeNumber(words[0], rows, line), nodeNumber(words[1], columns, line)];
      add(row, column, pattern ? undefined : words[2], line);
    }
  }

  function end(): void {
    if (entries < expected) {
      throw badInput(
        `The file declares ${plural(expected, 'value')} but has ${entries}. It may be cut short.`,
      );
    }
    sink.numberedNodes(rows, rowPrefix);
    if (twoMode || columns > rows) sink.numberedNodes(columns, columnPrefix);
  }

  return { entry, end };
}

/** Network Repository puts the sizes of a square matrix in a comment, with the count first or last. */
function commentedSizes(comment: string, firstLine: string[]): string[] | undefined {
  const [, a, b, c] = /^%+\s*(\d+)\s+(\d+)\s+(\d+)$/.exec(comment) ?? [];
  const sizes = a === b ? [a, b, c] : b === c ? [b, c, a] : undefined;
  const hasOwnSizes = firstLine.length === 3 && firstLine[0] === firstLine[1];
  return a && !hasOwnSizes ? sizes : undefined;
}

export const readMatrixMarket: FormatReader = async (chunks, sink) => {
  let banner: ReturnType<typeof readBanner> | undefined;
  let matrix: ReturnType<typeof startMatrix> | undefined;
  let comment = '';
  sink.edgeFields([]);
  await forEachLine(chunks, (text, line) => {
    const words = text.split(/\s+/);
    if (!banner) banner = readBanner(text, line, sink);
    else if (text[0] === '%') comment = text;
    else if (matrix) matrix.entry(words, line);
    else {
      const commented = banner.dense ? undefined : commentedSizes(comment, words);
      matrix = startMatrix(banner, commented ?? words, line, sink);
      if (commented) matrix.entry(words, line);
    }
  });
  matrix?.end();
};
