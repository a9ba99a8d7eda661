/** Searches one name for each node, whatever its case and accents. */
import { editDistance, fitWords, foldForSearch, mayHaveTypo, piecesOf, wordsOf } from './words.js';

/** How well a name matches. Lower is better. */
export const Match = { exact: 0, prefix: 1, word: 2, inside: 3, typo: 4 } as const;

type Visit = (node: number, rank: number) => void;

/** All the names in one string, so that a search is the engine's own scan for a substring. */
export class NameIndex {
  private readonly text: string;
  /** Where each node's name starts, and where one more would. */
  private readonly starts: Uint32Array;

  /** `names` holds `count` of them, each ended by NUL. */
  constructor(names: string, count: number) {
    this.text = foldForSearch(names);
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

  /** Visits each node whose name has the words of the folded text, in any order. */
  wordMatches(wanted: string, forgive: boolean, visit: Visit): void {
    // The longest word finds the fewest names to check.
    const typed = wordsOf(wanted).sort((a, b) => b.length - a.length);
    if (typed.length === 0 || (forgive ? !typed.some(mayHaveTypo) : typed[0] === wanted)) return;
    const [longest] = typed;
    for (const piece of forgive && mayHaveTypo(longest) ? piecesOf(longest) : [longest]) {
      this.matches(piece, (node) => {
        const name = this.text.slice(this.starts[node], this.starts[node + 1] - 1);
        const fit = fitWords(typed, name, forgive);
        if (!fit) return;
        const rank = fit.isWhole ? Match.prefix : Match.word;
        visit(node, rank + fit.typos * Match.typo);
      });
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
