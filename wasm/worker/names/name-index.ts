/** Searches one name for each node, whatever its case and accents. */
import { fold } from '../../read/fold.js';

/** How well a name matches. Lower is better. */
export const Match = { exact: 0, prefix: 1, word: 2, inside: 3 } as const;

/** Insertions, deletions, changes and swaps, counted up to just past `most`. */
function editDistance(a: string, b: string, most: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (most === 0 || Math.abs(a.length - b.length) > most) return most + 1;
  const after = (i: number, j: number) =>
    editDistance(a.slice(same + i), b.slice(same + j), most - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), swapped ? after(2, 2) : most);
}

type Visit = (node: number, rank: number) => void;

/** All the names in one string, so that a search is the engine's own scan for a substring. */
export class NameIndex {
  private readonly text: string;
  /** Where each node's name starts, and where one more would. */
  private readonly starts: Uint32Array;

  /** `names` holds `count` of them, each ended by NUL. */
  constructor(names: string, count: number) {
    this.text = fold(names);
    this.starts = new Uint32Array(count + 1);
    for (let node = 0; node < count; node++) {
      this.starts[node + 1] = this.text.indexOf('\0', this.starts[node]) + 1;
    }
  }

  /** Visits each node whose name holds the folded text, with its `Match`. */
  matches(wanted: string, visit: Visit): void {
    const { text, starts } = this;
    if (wanted === '' || wanted.includes('\0')) return;
    let node = 0;
    for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, starts[node + 1])) {
      while (starts[node + 1] <= at) node++;
      if (at > starts[node])
        visit(node, ' -_:(/'.includes(text[at - 1]) ? Match.word : Match.inside);
      else visit(node, at + wanted.length + 1 === starts[node + 1] ? Match.exact : Match.prefix);
    }
  }

  /** Visits each node whose name is an edit or two from the folded text, with their number. */
  nearMisses(wanted: string, visit: Visit): void {
    const most = wanted.length < 8 ? 1 : 2;
    // Each edit spoils one piece, or two if it is a swap, so some piece is left whole.
    const pieces = Math.min(wanted.length, 2 * most + 1);
    const edge = (piece: number) => Math.floor((piece * wanted.length) / pieces);
    const seen = new Uint8Array(this.starts.length);
    for (let piece = 0; piece < pieces; piece++) {
      this.matches(wanted.slice(edge(piece), edge(piece + 1)), (node) => {
        const [start, end] = [this.starts[node], this.starts[node + 1] - 1];
        if (seen[node] || Math.abs(end - start - wanted.length) > most) return;
        seen[node] = 1;
        const edits = editDistance(wanted, this.text.slice(start, end), most);
        if (edits <= most) visit(node, edits);
      });
    }
  }
}
