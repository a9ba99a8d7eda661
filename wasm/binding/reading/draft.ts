import { outOfMemory } from '../../contract/errors.js';
import type { Fix } from '../../contract/types/sources.js';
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
  draft_date(draft: Pointer, count: number, ends: Pointer, times: Pointer): number;
  draft_finish(draft: Pointer, direction: number, graph: Pointer, merges: Pointer): number;
  weight_check(weight: number): number;
}

/** What each column holds, by position from 0. */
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

export type Findings = Record<FieldOf<'findings'>, Occurrences>;

const DIRECTIONS = {
  undirected: NW_UNDIRECTED,
  directed: NW_DIRECTED,
  'directed-unless-mirrored': NW_DIRECTED_UNLESS_MIRRORED,
};

export type Direction = keyof typeof DIRECTIONS;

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
    const { weight = NW_NO_COLUMN, direction = NW_NO_COLUMN, time = NW_NO_COLUMN, keys } = layout;
    const decimalMark = layout.decimalMark.charCodeAt(0);
    const packed = core
      .struct('layout')
      .pack([{ ...layout, weight, direction, time, decimalMark }]);
    const texts = [...prefixes, keys?.weight ?? '', keys?.time ?? ''];
    core.lend([packed, this.packedFindings, ...texts], (...inputs) => {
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
  date(ends: Uint32Array, times: string[]): void {
    this.core.lend([ends, times.join('\0')], (nodes, texts) => {
      check(this.calls.draft_date(this.pointer, times.length, nodes, texts));
    });
  }

  /** Ends the draft. Nodes may get new numbers: ask `names` again. */
  finish(direction: Direction): { graph: CoreGraph; repeats: number; mirrored: boolean } {
    const { core } = this;
    return core.lend([new Uint32Array(1), core.struct('merges').pack([{}])], (graph, merges) => {
      check(this.calls.draft_finish(this.pointer, DIRECTIONS[direction], graph, merges));
      const { repeats, mirrored } = core.struct('merges').read(merges);
      return { graph: new CoreGraph(core, core.words(graph, 1)[0]), repeats, mirrored: !!mirrored };
    });
  }
}
