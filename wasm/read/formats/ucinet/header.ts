/** What a UCINET DL file says before "DATA:". */
import { quote } from '../../../contract/wording/names.js';
import { badInput } from '../../reading.js';
import { declaredCount } from '../lines/counts.js';

const LAYOUTS = {
  full: /^(fullmatrix|fm|full)$/,
  upper: /^(upperhalf|uh)$/,
  lower: /^(lowerhalf|lh)$/,
  edges: /^(edgelist|el)[12]?$/,
  lists: /^(nodelist|nl)[12]?$/,
};

const LIST_START = /\b(?:(row|col|column|level|matrix)\s+)?labels\s*:/gi;

export interface Side {
  count: number;
  labels: string[];
  /** Whether the data gives labels, in place of numbers or before them. */
  isEmbedded: boolean;
}

export const wordsOf = (text: string): string[] =>
  Array.from(text.matchAll(/"([^"]*)"|[^\s,]+/g), ([word, quoted]) => quoted ?? word);

export function readHeader(text: string, line: number) {
  const [start, ...parts] = text.split(LIST_START);
  const keywords = /\b(?:(?:row|col|column)\s+)?labels\s+embedded:?|\bformat\s*=\s*\w+/gi;
  const lists = new Map<string, string[]>();
  for (let at = 0; at < parts.length; at += 2) {
    lists.set(
      parts[at]?.toLowerCase().slice(0, 3) ?? '',
      wordsOf(parts[at + 1].replace(keywords, '')),
    );
  }
  const settings = `${start} ${text.match(keywords)?.join(' ')}`.toLowerCase();
  const setting = (name: string) => new RegExp(`\\b${name}[\\s=]+(\\w+)`).exec(settings)?.[1];

  const format = setting('format') ?? 'full';
  const [layout] = Object.entries(LAYOUTS).find(([, names]) => names.test(format)) ?? [];
  if (!layout)
    throw badInput(`the format ${quote(format)} cannot be read. Use a matrix or a list.`, line);
  const embedded = Array.from(
    settings.matchAll(/(?:(row|col)\w*\s+)?(?:labels\s+)?embedded/g),
    ([, side]) => side,
  );
  const twoMode =
    format.endsWith('2') || (setting('nr') ?? setting('n')) !== (setting('nc') ?? setting('n'));
  const sideOf = (size: string, name: string, other: string): Side => ({
    count: declaredCount(setting(size) ?? setting('n'), line),
    labels: lists.get(name) ?? lists.get('') ?? (twoMode ? undefined : lists.get(other)) ?? [],
    isEmbedded: embedded.some((side) => (side ?? name) === name),
  });
  return {
    layout: layout as keyof typeof LAYOUTS,
    twoMode,
    hasDiagonal: setting('diagonal') !== 'absent',
    hasMore: Number(setting('nm')) > 1,
    rows: sideOf('nr', 'row', 'col'),
    columns: sideOf('nc', 'col', 'row'),
  };
}
