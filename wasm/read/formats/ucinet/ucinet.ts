/** UCINET's DL: a matrix or half of one, a list of edges, or lists of neighbours. */
import { checkBytes, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { MATRIX_SIDES, sidePrefixes } from '../../sides.js';
import { type FormatReader, MORE_GRAPHS, type Sink } from '../contract.js';
import { nodeNumber } from '../lines/counts.js';
import { forEachLine } from '../text.js';
import { readHeader, type Side, wordsOf } from './header.js';

type Header = ReturnType<typeof readHeader>;

/** Takes the words of each line of data, and then says whether they were all there. */
interface Data {
  line(words: string[], line: number): void;
  isWhole(): boolean;
}

const prefixesOf = ({ twoMode }: Header) => sidePrefixes(twoMode ? MATRIX_SIDES : undefined);

function declareNodes(header: Header, sink: Sink): void {
  const { rows, columns, twoMode } = header;
  for (const [at, { count, labels }] of (twoMode
    ? [rows, columns]
    : [rows.labels.length > 0 ? rows : columns]
  ).entries()) {
    const prefix = prefixesOf(header)[at];
    for (const [node, label] of labels.slice(0, count).entries())
      sink.node(prefix + (node + 1), { label });
    sink.numberedNodes(count, prefix);
  }
}

function listData(header: Header, sink: Sink): Data {
  const { layout, twoMode, rows, columns } = header;
  const prefixes = prefixesOf(header);
  /** Embedded labels are the ids. */
  const idOf = (word: string | undefined, side: Side, line: number) =>
    prefixes[side === rows ? 0 : 1] +
    (side.isEmbedded && word ? word : nodeNumber(word, side.count, line));
  let hasEnded = false;
  return {
    line([first, ...rest], line) {
      // An exclamation mark starts the next relation.
      hasEnded ||= first === '!';
      if (hasEnded) return;
      const source = idOf(first, rows, line);
      sink.moreNodes([source]);
      for (const end of layout === 'lists' ? rest : rest.slice(0, 1)) {
        const weight = layout === 'lists' ? undefined : rest[1];
        sink.edge({ source, target: idOf(end, columns, line), weight, directed: !twoMode, line });
      }
    },
    isWhole: () => true,
  };
}

/** Takes one word at a time, as a row may run over several lines. */
function* matrixReader(
  header: Header,
  sink: Sink,
): Generator<void, void, [word: string, line: number]> {
  const { layout, twoMode, hasDiagonal, rows, columns } = header;
  const [rowPrefix, columnPrefix] = prefixesOf(header);
  for (let at = 0; columns.isEmbedded && at < columns.count; at++) [columns.labels[at]] = yield;
  for (let row = 1; row <= rows.count; row++) {
    if (rows.isEmbedded) [rows.labels[row - 1]] = yield;
    const last = layout === 'lower' ? row : columns.count;
    for (let column = layout === 'upper' ? row : 1; column <= last; column++) {
      if (column === row && !hasDiagonal && !twoMode) continue;
      const [word, line] = yield;
      if (Number(word) === 0) continue;
      const weight = Number(word) === 1 ? undefined : word;
      const directed = layout === 'full' && !twoMode;
      sink.edge({ source: rowPrefix + row, target: columnPrefix + column, weight, directed, line });
    }
  }
}

function matrixData(header: Header, sink: Sink): Data {
  const reader = matrixReader(header, sink);
  let { done } = reader.next(['', 0]);
  return {
    line(words, line) {
      for (const word of words) {
        if (done && !header.hasMore) throw badInput('the matrix has too many values.', line);
        ({ done } = reader.next([word, line]));
      }
    },
    isWhole: () => done === true,
  };
}

export const readUcinet: FormatReader = async (chunks, sink) => {
  let start = '';
  let file: { header: Header; data: Data; isList: boolean } | undefined;
  sink.edgeFields([]);
  sink.weightsAreOptional();
  await forEachLine(chunks, (text, line) => {
    const [before, after] = file ? ['', text] : text.split(/\bdata\s*:/i);
    if (!file) {
      start += `${before}\n`;
      checkBytes(start.length, LIMITS.documentBytes, 'the labels of a DL file');
      if (after === undefined) return;
      const header = readHeader(start, line);
      const isList = header.layout === 'edges' || header.layout === 'lists';
      file = { header, isList, data: (isList ? listData : matrixData)(header, sink) };
    }
    const words = wordsOf(after);
    if (words.length > 0) file.data.line(words, line);
  });
  if (!file?.data.isWhole())
    throw badInput('The data is missing or too short. The file may be cut short.');
  const { header, isList } = file;
  if (header.hasMore) sink.note(MORE_GRAPHS);
  if (header.twoMode) sink.twoModes(MATRIX_SIDES);
  if (!isList || !header.rows.isEmbedded) declareNodes(header, sink);
  else
    sink.moreNodes(
      [header.rows, header.columns].flatMap(({ labels }, at) =>
        labels.map((label) => prefixesOf(header)[at] + label),
      ),
    );
};
