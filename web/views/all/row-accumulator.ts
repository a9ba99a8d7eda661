/** What the page keeps of the rows as they stream past: a preview, counts, and the CSV. */
import { type NodeRanking, toCsv, toRows } from 'nearwalk';

const PREVIEW_ROWS = 12;
const MOST_LISTED = 8;
/** Text goes into blobs as it piles up, as a browser can move those to disk. */
const PIECE_LENGTH = 1 << 20;

export interface ListedNode {
  node: string;
  label: string;
  /** The lists that it is in. */
  count: number;
}

/** A node with no results has a line too, with only its name and its promise. */
function linesOf(row: NodeRanking): object[] {
  if (row.results.length > 0) return toRows(row);
  const { node: query, label: query_label, measure, guarantee, converged } = row;
  const blank = { rank: '', node: '', label: '', score: '', lower: '', upper: '' };
  return [{ query, query_label, ...blank, measure, guarantee, converged }];
}

export class RowAccumulator {
  readonly preview: NodeRanking[] = [];
  rows = 0;
  pairs = 0;
  unsettled = 0;
  private readonly listed = new Map<string, ListedNode>();
  private readonly pieces: Blob[] = [];
  private text = '';

  add(row: NodeRanking): void {
    const lines = linesOf(row);
    this.text += toCsv(this.rows > 0 ? lines.map(Object.values) : lines);
    if (this.text.length >= PIECE_LENGTH) {
      this.pieces.push(new Blob([this.text]));
      this.text = '';
    }
    if (this.rows++ < PREVIEW_ROWS) this.preview.push(row);
    this.pairs += row.results.length;
    this.unsettled += Number(!row.converged);
    for (const { node, label } of row.results) {
      const known = this.listed.get(node);
      if (known) known.count++;
      else this.listed.set(node, { node, label, count: 1 });
    }
  }

  csv(): BlobPart[] {
    return [...this.pieces, this.text];
  }

  /** The nodes that are in the most lists. */
  mostListed(): ListedNode[] {
    const best: ListedNode[] = [];
    for (const entry of this.listed.values()) {
      if (best.length === MOST_LISTED && entry.count <= best[MOST_LISTED - 1].count) continue;
      best.push(entry);
      best.sort((a, b) => b.count - a.count).splice(MOST_LISTED);
    }
    return best;
  }
}
