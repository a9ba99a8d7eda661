import type { Core, Pointer } from '../core.js';
import { CoreGraph } from '../graph.js';
import { check, outOfMemory } from '../status.js';
import { describeFault } from './faults.js';
import { Names } from './names.js';
import type { Rows, Tally } from './rows.js';
import { Timeline } from './timeline.js';

interface DraftExports {
  draft_new(names: Pointer, timeline: Pointer): Pointer;
  draft_weigh(draft: Pointer): number;
  draft_expect(draft: Pointer, factor: number): void;
  draft_read(draft: Pointer, rows: Pointer, ...layoutFindingsAndTexts: Pointer[]): number;
  draft_add(draft: Pointer, count: number, ends: Pointer, weights: Pointer, both: boolean): number;
  draft_date(draft: Pointer, count: number, ends: Pointer, times: Pointer): number;
  draft_finish(draft: Pointer, direction: number, graph: Pointer, merges: Pointer): number;
  weight_check(weight: number): number;
}

/** Mirrors `nw_layout` in src/read/edge_list.h. */
export interface Layout {
  source: number;
  target: number;
  weight?: number;
  direction?: number;
  time?: number;
  /** What to take from each dictionary, where the rows hold them. */
  keys?: { weight?: string; time?: string };
  width: number;
  firstLine: number;
  decimalMark: '.' | ',';
}

/** Mirrors `nw_findings` there. */
const TALLIES = [
  'edges',
  'zeroWeights',
  'missingWeights',
  'missingTimes',
  'wideRows',
  'directedRows',
  'undirectedRows',
] as const;

export type Findings = Record<(typeof TALLIES)[number], Tally>;

/** Mirrors `nw_orientation` in src/read/draft.h. */
const DIRECTIONS = ['undirected', 'directed', 'directed-unless-mirrored'] as const;

export type Direction = (typeof DIRECTIONS)[number];

const NO_COLUMN = 2 ** 32 - 1;

/** An `nw_draft`: what a reader of any format fills, with `read` or with `names.add` and `add`. */
export class Draft {
  readonly names: Names;
  readonly timeline: Timeline;
  private readonly pointer: Pointer;
  private readonly calls: DraftExports;
  private readonly tallies = new Uint32Array(2 * TALLIES.length);

  constructor(readonly core: Core) {
    this.calls = core.exports();
    this.names = new Names(core);
    this.timeline = new Timeline(core);
    this.pointer = this.calls.draft_new(this.names.pointer, this.timeline.pointer);
    if (this.pointer === 0) throw outOfMemory();
  }

  /** From now on weights are kept and repeats add. Edges so far weigh 1. */
  weigh(): void {
    check(this.calls.draft_weigh(this.pointer));
  }

  /** A hint that the edges will grow by this factor, which saves moving them as they do. */
  expect(factor: number): void {
    this.calls.draft_expect(this.pointer, factor);
  }

  /** Consumes the whole rows that `rows` holds. The prefixes go before sources and targets. */
  read(rows: Rows, layout: Layout, prefixes: string[] = ['', '']): void {
    const { source, target, weight, direction, time, keys = {}, width, firstLine } = layout;
    const columns = [source, target, weight, direction, time].map((at) => at ?? NO_COLUMN);
    const mark = layout.decimalMark.charCodeAt(0);
    const words = Uint32Array.of(...columns, width, firstLine, mark);
    const texts = [...prefixes, keys.weight ?? '', keys.time ?? ''];
    this.core.lend([words, this.tallies, ...texts], (...inputs) => {
      rows.check(this.calls.draft_read(this.pointer, rows.pointer, ...inputs));
      this.tallies.set(this.core.words(inputs[1], this.tallies.length));
    });
  }

  /** What `read` has met. */
  get findings(): Findings {
    const tally = (at: number) => ({ count: this.tallies[2 * at], line: this.tallies[2 * at + 1] });
    return Object.fromEntries(TALLIES.map((name, at) => [name, tally(at)])) as Findings;
  }

  /** Why this cannot be a weight, if it cannot. */
  weightFault(weight: unknown, written = String(weight)): string | undefined {
    const fault = this.calls.weight_check(typeof weight === 'number' ? weight : Number.NaN);
    return fault === 0 ? undefined : describeFault(fault, written);
  }

  /** `ends` has each edge's source and then its target. `twoWay` edges get both arcs if mixed. */
  add(ends: Uint32Array, weights: Float64Array, twoWay = false): void {
    this.core.lend([ends, weights], (nodes, values) => {
      check(this.calls.draft_add(this.pointer, weights.length, nodes, values, twoWay));
    });
  }

  /** Puts the edges on the timeline, but for those whose text is no number or date. */
  date(ends: Uint32Array, times: string[]): void {
    this.core.lend([ends, times.join('\0')], (nodes, texts) => {
      check(this.calls.draft_date(this.pointer, times.length, nodes, texts));
    });
  }

  /** Ends the draft. Nodes may get new numbers: ask `names` again. */
  finish(direction: Direction): { graph: CoreGraph; repeats: number; mirrored: boolean } {
    const { core } = this;
    return core.lend([new Uint32Array(1), new Uint32Array(2)], (graph, merges) => {
      check(this.calls.draft_finish(this.pointer, DIRECTIONS.indexOf(direction), graph, merges));
      return {
        graph: new CoreGraph(core, core.words(graph, 1)[0]),
        repeats: core.words(merges, 1)[0],
        mirrored: core.bytes(merges + 4, 1)[0] !== 0,
      };
    });
  }
}
