import { outOfMemory } from '../../contract/errors.js';
import type { Fix, ReadOptions } from '../../contract/types/sources.js';
import {
  NW_DIRECTED,
  NW_DIRECTED_UNLESS_MIRRORED,
  NW_NO_COLUMN,
  NW_UNDIRECTED,
} from '../constants.js';
import type { Core, Pointer } from '../core.js';
import { CoreGraph } from '../graph.js';
import { check } from '../status.js';
import type { FieldOf } from '../structs.js';
import { describeFault, fixesFor } from './faults.js';
import { Names } from './names.js';
import type { Occurrences, Rows } from './rows.js';
import { Timeline } from './timeline.js';

interface DraftExports {
  draft_new(names: Pointer, timeline: Pointer): Pointer;
  draft_weigh(draft: Pointer): number;
  draft_expect(draft: Pointer, factor: number): void;
  draft_read(draft: Pointer, rows: Pointer, ...layoutFindingsAndTexts: Pointer[]): number;
  draft_add(draft: Pointer, count: number, ends: Pointer, weights: Pointer, both: boolean): number;
  draft_date(
    draft: Pointer,
    count: number,
    ends: Pointer,
    times: Pointer,
    dayFirst: boolean,
  ): number;
  draft_labels(draft: Pointer, labels: Pointer): void;
  time_parse(text: Pointer, dayFirst: boolean): number;
  draft_finish(
    draft: Pointer,
    direction: number,
    distances: boolean,
    minWeight: number,
    graph: Pointer,
    merges: Pointer,
  ): number;
  weight_check(weight: number): number;
}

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

export type Findings = Record<FieldOf<'findings'>, Occurrences>;

const DIRECTIONS = {
  undirected: NW_UNDIRECTED,
  directed: NW_DIRECTED,
  'directed-unless-mirrored': NW_DIRECTED_UNLESS_MIRRORED,
};

export type Direction = keyof typeof DIRECTIONS;

function layoutFields(layout: Layout) {
  const { weight = NW_NO_COLUMN, direction = NW_NO_COLUMN, time = NW_NO_COLUMN } = layout;
  const { labels, negatives = 'refuse', incomplete, split } = layout;
  const [sourceLabel = NW_NO_COLUMN, targetLabel = NW_NO_COLUMN] = labels ?? [];
  return {
    ...layout,
    ...{ weight, direction, time, sourceLabel, targetLabel },
    decimalMark: layout.decimalMark.charCodeAt(0),
    split: split ? split.charCodeAt(0) : 0,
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
  private readonly pointer: Pointer;
  private readonly calls: DraftExports;
  private packedFindings: Uint8Array;

  constructor(readonly core: Core) {
    this.calls = core.exports();
    this.packedFindings = new Uint8Array(core.struct('findings').size);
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
    const { core } = this;
    const { keys, missing, directionWords: words } = layout;
    const packed = core.struct('layout').pack([layoutFields(layout)]);
    const lists = [
      missing,
      words?.directed ?? ['directed'],
      words?.undirected ?? ['undirected', 'mutual'],
    ].map((list = []) => list.map((word) => `${word}\n`).join(''));
    const texts = [...prefixes, keys?.weight, keys?.time, ...lists].join('\0');
    core.lend([packed, this.packedFindings, texts], (...inputs) => {
      rows.check(this.calls.draft_read(this.pointer, rows.pointer, ...inputs));
      this.packedFindings = core.bytes(inputs[1], this.packedFindings.length).slice();
    });
  }

  /** What `read` has met. */
  get findings(): Findings {
    const { core } = this;
    return core.lend([this.packedFindings], (start) => {
      const entries = Array.from(core.struct('findings').fields, ([name, { offset }]) => [
        name,
        core.struct('occurrences').read((start >>> 0) + offset),
      ]);
      return Object.fromEntries(entries);
    });
  }

  /** Why this cannot be a weight, if it cannot. */
  weightFault(weight: unknown, written = String(weight)): string | undefined {
    const fault = this.calls.weight_check(typeof weight === 'number' ? weight : Number.NaN);
    return fault === 0 ? undefined : describeFault(fault, written);
  }

  /** The ways round the fault that `weightFault` finds. */
  weightFixes(weight: number, written: string): Fix[] {
    return fixesFor(this.calls.weight_check(weight), written);
  }

  /** `ends` has each edge's source and then its target. `twoWay` edges get both arcs if mixed. */
  add(ends: Uint32Array, weights: Float64Array, twoWay = false): void {
    this.core.lend([ends, weights], (nodes, values) => {
      check(this.calls.draft_add(this.pointer, weights.length, nodes, values, twoWay));
    });
  }

  /** Puts the edges on the timeline, but for those whose text is no number or date. */
  date(ends: Uint32Array, times: string[], dayFirst = false): void {
    this.core.lend([ends, times.join('\0')], (nodes, texts) => {
      check(this.calls.draft_date(this.pointer, times.length, nodes, texts, dayFirst));
    });
  }

  /** A number as it stands, a date in seconds, or NaN. */
  parseTime(text: string, dayFirst: boolean): number {
    return this.core.lend([text], (at) => this.calls.time_parse(at, dayFirst));
  }

  /** By node, as far as `read` has kept them. */
  get labels(): string[] {
    const { core } = this;
    return core.lend([core.struct('text').pack([{}])], (labels) => {
      this.calls.draft_labels(this.pointer, labels);
      const { bytes, length } = core.struct('text').read(labels);
      return core.text(bytes, length).split('\0').slice(0, -1);
    });
  }

  /** Ends the draft. Nodes may get new numbers: ask `names` again. */
  finish(
    direction: Direction,
    { distances = false, minWeight = 0 }: ReadOptions = {},
  ): { graph: CoreGraph; repeats: number; weak: number; mirrored: boolean } {
    const { core, calls, pointer } = this;
    return core.lend([new Uint32Array(1), core.struct('merges').pack([{}])], (graph, merges) => {
      check(
        calls.draft_finish(pointer, DIRECTIONS[direction], distances, minWeight, graph, merges),
      );
      const { mirrored, ...counts } = core.struct('merges').read(merges);
      return {
        graph: new CoreGraph(core, core.words(graph, 1)[0]),
        ...counts,
        mirrored: !!mirrored,
      };
    });
  }
}
