import type { CoreGraph } from '../../binding/graph.js';

/** Keeps the best few of the nodes it is offered: by lowest rank, and then by most edges. */
export class Shortlist {
  private entries: { node: number; cost: number }[] = [];
  private cutoff = Number.POSITIVE_INFINITY;

  constructor(
    private readonly graph: CoreGraph,
    private readonly limit: number,
    private readonly kept: (node: number) => number,
  ) {}

  /** A node may be offered more than once. */
  readonly offer = (offered: number, rank: number): void => {
    const node = this.kept(offered);
    const cost = rank * 2 ** 32 - this.graph.degree(node);
    if (cost < this.cutoff && this.entries.push({ node, cost }) > 2 * this.limit) this.trim();
  };

  nodes(): number[] {
    this.trim();
    return this.entries.map(({ node }) => node);
  }

  private trim(): void {
    const seen = new Set<number>();
    this.entries = this.entries
      .sort((a, b) => a.cost - b.cost)
      .filter(({ node }) => !seen.has(node) && seen.add(node))
      .slice(0, this.limit);
    this.cutoff = this.entries[this.limit - 1]?.cost ?? this.cutoff;
  }
}
