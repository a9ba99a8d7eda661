/** Formats that are lines of plain words, and so could pass for an edge list. */
import type { FormatName } from '../../contract/types/sources.js';

/** Line i lists the neighbours of node i, and each of those lists i in turn. */
function isMetis([head, ...rows]: string[][], complete: boolean, isNamed: boolean): boolean {
  const [nodes, , flags = 0] = head.map(Number);
  const isCount = (word: string) => /^\d+$/.test(word);
  if (head.length < 2 || head.length > 4 || !head.every(isCount)) return false;
  const listed = rows.findLastIndex(({ length }) => length > 0) + 1;
  if (listed > nodes || (complete && rows.length < nodes)) return false;
  if (!rows.every((row) => row.every(isCount))) return false;
  if (flags > 0) return isNamed && /^[01]{1,3}$/.test(head[2]);
  const neighbors = rows.map((row) => new Set(row.map(Number)));
  const isMutual = neighbors.every((ends, at) =>
    [...ends].every((end) => end > 0 && end <= nodes && neighbors[end - 1]?.has(at + 1) !== false),
  );
  return isMutual && (isNamed || new Set(rows.map(({ length }) => length)).size > 3);
}

/** Nodes, each once and with its label, then a lone #, then edges between them. */
function isTgf(rows: string[][], isNamed: boolean): boolean {
  const mark = rows.findIndex((row) => row.join() === '#');
  const nodes = rows.slice(0, Math.max(mark, 0));
  const ids = new Set(nodes.map(([id]) => id));
  const edges = rows.slice(mark + 1);
  if (isNamed) return mark > 0 || rows.every(([id], at) => id === String(at + 1));
  const isNode = ([id, label]: string[]) => id[0] !== '#' && !ids.has(label);
  const isEdge = ([source, target]: string[]) => ids.has(source) && ids.has(target);
  return (
    mark > 0 && ids.size === mark && nodes.every(isNode) && edges.length > 0 && edges.every(isEdge)
  );
}

/** "# a", and below it a's neighbours, each perhaps with a weight. */
function isLgl(rows: string[][], isNamed: boolean): boolean {
  const heads = rows.filter(([first]) => first === '#');
  const ends = rows.filter(([first]) => first !== '#');
  const fits = ([id, weight]: string[]) => !weight || (Number.isNaN(+id) && !Number.isNaN(+weight));
  if (rows[0]?.[0] !== '#' || rows.some(({ length }) => length > 2)) return false;
  const names = new Set(heads.map(([, name]) => name));
  return isNamed || (ends.every(fits) && ends.some(([id]) => names.has(id)));
}

export function detectList(
  text: string,
  complete: boolean,
  extension: string,
): FormatName | undefined {
  if (extension === 'sif') return 'sif';
  // NetworkX heads its adjacency lists with a command, the time and a name.
  if (extension === 'adjlist' || /^#.*[\r\n]+# GMT .*[\r\n]+#/.test(text)) return 'adjacency-list';
  const isNamed = /^(graph|metis|tgf|lgl|adj)$/.test(extension);
  // Most files are edge lists, with no lone # and no row of one word or of five.
  if (!isNamed && !/^#( \S+)?$|^\d+ *$|^(\d+ ){4}\d/m.test(text)) return undefined;
  const lines = text.split(/\r\n?|\n/).slice(0, complete ? undefined : -1);
  const all = lines.filter((line) => line[0] !== '%').map((line) => line.match(/\S+/g) ?? []);
  const rows = all.filter(({ length }) => length > 0);
  if (rows.length < 2) return undefined;
  // An adjacency matrix may be called .adj too, and its rows are all as long.
  if (extension === 'adj') {
    return rows.slice(2).some(({ length }) => length !== rows[1].length)
      ? 'adjacency-list'
      : undefined;
  }
  if (isMetis(all, complete, isNamed)) return 'metis';
  if (isTgf(rows, extension === 'tgf')) return 'tgf';
  return isLgl(rows, extension === 'lgl') ? 'lgl' : undefined;
}
