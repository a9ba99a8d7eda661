import {
  NW_DIRECTED,
  NW_DIRECTED_UNLESS_MIRRORED,
  NW_FAULT_NONE,
  NW_NO_COLUMN,
  NW_UNDIRECTED,
  nw_draft,
  nw_dropped,
  nw_edge_reader,
  type nw_findings,
  type nw_layout_fields,
  nw_merges,
  nw_timeline,
} from '#core';
import type { Fix, ReadOptions } from '../../contract/types/sources.js';
import type { Core } from '../core.js';
import { CoreGraph } from '../graph.js';
import { fromText, itemsOf, toText } from '../memory.js';
import { describeFault, fixesFor } from './faults.js';
import { Names } from './names.js';
import type { Occurrences, Rows } from './rows.js';

/** What each column holds, by position from 0, and how its cells are written. */
export interface Layout
  extends Pick<ReadOptions, 'negatives' | 'incomplete' | 'missing' | 'split' | 'dates'> {
  source: number;
  target: number;
  weight?: number;
  direction?: number;
  time?: number;
  /** Those of the source and of the target. */
  labels?: (number | undefined)[];
  /** The words in the column of directions. */
  directionWords?: { directed: string[]; undirected: string[] };
  /** What to take from each dictionary, where the rows hold them. */
  keys?: { weight?: string; time?: string };
  width: number;
  firstLine: number;
  decimalMark: '.' | ',';
  /** Whether the other mark is known to part thousands. */
  hasThousands?: boolean;
}

export type Findings = Record<keyof ReturnType<nw_findings['copy']>, Occurrences>;

/**
 * The edges to which the file gave a time, in its order, repeats included. Its nodes are those of
 * the finished graph. Later edits do not reach it.
 */
export type Timeline = Pick<nw_timeline, 'count'>;

const DIRECTIONS = {
  undirected: NW_UNDIRECTED,
  directed: NW_DIRECTED,
  'directed-unless-mirrored': NW_DIRECTED_UNLESS_MIRRORED,
};

export type Direction = keyof typeof DIRECTIONS;

function layoutFields(layout: Layout): nw_layout_fields {
  const { weight = NW_NO_COLUMN, direction = NW_NO_COLUMN, time = NW_NO_COLUMN } = layout;
  const { labels, negatives = 'refuse', incomplete, split } = layout;
  const [sourceLabel = NW_NO_COLUMN, targetLabel = NW_NO_COLUMN] = labels ?? [];
  return {
    ...layout,
    ...{ weight, direction, time, sourceLabel, targetLabel },
    decimalMark: layout.decimalMark.charCodeAt(0),
    split: split ? split.charCodeAt(0) : 0,
    hasThousands: layout.hasThousands ?? false,
    keepsLabels: labels !== undefined,
    dayFirst: layout.dates === 'day-first',
    allowsNegatives: negatives !== 'refuse',
    dropsNegatives: negatives === 'drop',
    skipsGaps: incomplete !== 'refuse',
    skipsAllGaps: incomplete === 'skip',
  };
}

/** An `nw_draft`: what a reader of any format fills, with `read` or with `names.add` and `add`. */
export class Draft {
  readonly names: Names;
  readonly timeline: Timeline;
  private readonly dropped: nw_dropped;
  private readonly struct: nw_draft;
  private readonly reader: nw_edge_reader;

  constructor(readonly core: Core) {
    const timeline = core.create(nw_timeline);
    this.timeline = timeline;
    this.names = new Names(core);
    this.dropped = core.create(nw_dropped);
    this.struct = core
      .create(nw_draft)
      .fill({ names: this.names.struct, timeline, dropped: this.dropped });
    this.reader = core.create(nw_edge_reader);
  }

  /** From now on weights are kept and repeats add. Edges so far weigh 1. */
  weigh(): void {
    this.core.nw_draft_keep_weights(this.struct);
  }

  /** A hint that the edges will grow by this factor, which saves moving them as they do. */
  expect(factor: number): void {
    const more = this.struct.sources.count * (factor - 1);
    try {
      if (more > 0 && more < 2 ** 31) this.core.nw_draft_reserve(this.struct, more);
    } catch {
      // With no such room, the edges that do come may still fit.
    }
  }

  /** Consumes the whole rows that `rows` holds. The prefixes go before sources and targets. */
  read(rows: Rows, layout: Layout, prefixes: string[] = ['', '']): void {
    const { keys, missing = [], directionWords: words } = layout;
    const listOf = (list: readonly string[]) => toText(list.map((word) => `${word}\n`).join(''));
    this.reader.fill({
      layout: layoutFields(layout),
      prefixes: prefixes.map(toText),
      weightKey: toText(keys?.weight ?? ''),
      timeKey: toText(keys?.time ?? ''),
      missing: listOf(missing),
      directed: listOf(words?.directed ?? ['directed']),
      undirected: listOf(words?.undirected ?? ['undirected', 'mutual']),
    });
    rows.consume(() => this.core.nw_read_edges(this.reader, rows.struct, this.struct));
  }

  /** What `read` has met. */
  get findings(): Findings {
    return this.reader.findings.copy();
  }

  /** Why this cannot be a weight, if it cannot. */
  weightFault(weight: unknown, written = String(weight)): string | undefined {
    const fault = this.core.nw_weight_check(typeof weight === 'number' ? weight : Number.NaN);
    return fault === NW_FAULT_NONE ? undefined : describeFault(fault, written);
  }

  /** The ways round the fault that `weightFault` finds. */
  weightFixes(weight: number, written: string): Fix[] {
    return fixesFor(this.core.nw_weight_check(weight), written);
  }

  /** `ends` has each edge's source and then its target. `twoWay` edges get both arcs if mixed. */
  add(ends: Uint32Array, weights: Float64Array, twoWay = false): void {
    this.core.nw_draft_add_all(this.struct, weights.length, ends, weights, twoWay);
  }

  /** Puts the edges on the timeline, but for those whose text is no number or date. */
  date(ends: Uint32Array, times: string[], dayFirst = false): void {
    this.core.nw_draft_add_times(this.struct, times.length, ends, times.join('\0'), dayFirst);
  }

  /** A number as it stands, a date in seconds, or NaN. */
  parseTime(text: string, dayFirst: boolean): number {
    const time = new Float64Array(1);
    const isTime = this.core.nw_time_parse(toText(text), '.'.charCodeAt(0), dayFirst, time);
    return isTime ? time[0] : Number.NaN;
  }

  /** By node, as far as `read` has kept them. */
  get labels(): string[] {
    const { items, count } = this.struct.labels;
    return fromText({ bytes: items, length: count }).split('\0').slice(0, -1);
  }

  /** The two ends of each edge that was left out for its weight, until the next call of the core. */
  readonly droppedEnds = (): Uint32Array => itemsOf(this.dropped);

  /** Ends the draft. Nodes may get new numbers: ask `names` again. */
  finish(
    direction: Direction,
    { distances, minWeight }: ReadOptions = {},
  ): { graph: CoreGraph; repeats: number; weak: number; mirrored: boolean } {
    const { core, struct } = this;
    struct.fill({ distances, minWeight });
    try {
      return core.using(nw_merges, 1, (merges) => {
        const graph = core.nw_draft_finish(struct, DIRECTIONS[direction], merges);
        return { graph: new CoreGraph(core, graph), ...merges.copy() };
      });
    } finally {
      core.nw_draft_free(struct);
    }
  }
}
