/** Misreadings that show only once the whole file is in. */

import type { CoreGraph } from '../../binding/graph.js';
import type { Names } from '../../binding/reading/names.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import { firstHighByte, notUtf8 } from '../bytes/encoding.js';
import type { DraftNote } from '../notes.js';
import type { Declared } from '../reading.js';
import { doubtHeader } from '../table/header.js';

const FEWEST_EDGES = 4;

/** With more nodes, comparing their cases would slow the opening. */
const MOST_COMPARED = 100_000;

/** Ids in another encoding would all show, and be asked for, as the same few question marks. */
function decodeIds(names: Names): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(names.bytes());
  } catch {
    throw notUtf8(
      new TextDecoder()
        .decode(names.bytes())
        .split('\0')
        .find((id) => id.includes('\ufffd')),
    );
  }
}

/** Ids that differ only in case are most often one name. Single letters are most often not. */
function checkCases(names: Names): DraftNote[] {
  if (names.count > MOST_COMPARED) return [];
  const text = new TextDecoder().decode(names.bytes());
  if (text === text.toLowerCase()) return [];
  const spellings = new Map<string, string>();
  const twins: string[][] = [];
  for (const id of text.split('\0')) {
    const earlier = spellings.get(id.toLowerCase());
    if (earlier === undefined) spellings.set(id.toLowerCase(), id);
    else if (id.length > 1) twins.push([earlier, id]);
  }
  if (twins.length === 0) return [];
  const more = twins.length > 1 ? `, as do ${plural(twins.length - 1, 'more pair')}` : '';
  const message = `${twins[0].map(quote).join(' and ')} are two nodes that differ only in case${more}. If they are one, write it one way.`;
  return [{ code: 'lookalike-ids', message }];
}

export const checkIds = (names: Names): DraftNote[] => [
  ...checkAccents(names),
  ...checkCases(names),
];

/** Two spellings that print alike are two nodes, which no one could tell from looking. */
function checkAccents(names: Names): DraftNote[] {
  if (firstHighByte(names.bytes()) < 0) return [];
  const text = decodeIds(names);
  if (!/[\u0300-\u036f]|[\u00a0\u200b\ufeff]/.test(text)) return [];
  const plain = (id: string) =>
    id
      .normalize()
      .replaceAll('\u00a0', ' ')
      .replace(/[\u200b\ufeff]/g, '');
  const twin = text
    .split('\0')
    .find((id) => plain(id) !== id && names.find(plain(id)) !== undefined);
  if (twin === undefined) return [];
  const message = `${quote(plain(twin))} is two nodes, as its accents or spaces are stored in two ways. Write it one way.`;
  return [{ code: 'lookalike-ids', message }];
}

/** A header that no rule knows becomes an edge that touches no other, in a graph with few such. */
export function checkFirstEdge(
  graph: CoreGraph,
  names: Names,
  { firstEdge }: Declared,
  notes: DraftNote[],
): void {
  const note = notes.find(({ code }) => code === 'no-header');
  if (!note || !firstEdge || graph.edgeCount < Math.max(FEWEST_EDGES, 0.65 * graph.nodeCount))
    return;
  const ends = firstEdge.map((id) => names.find(id));
  if (ends.every((node) => node !== undefined && graph.degree(node) === 1)) {
    Object.assign(note, doubtHeader(firstEdge, note.line, false));
  }
}
