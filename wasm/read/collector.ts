/** Gathers what a reader in JavaScript finds, and hands it to the draft in batches. */

import { NearwalkError } from '../contract/errors.js';
import { quote } from '../contract/wording/names.js';
import { plural } from '../contract/wording/numbers.js';
import type { Fields, Sink, SinkEdge } from './formats/contract.js';
import { type Counter, checkCount, type Expansion, LIMITS, VALUE_BYTES } from './limits.js';
import type { DraftNote } from './notes.js';
import {
  badInput,
  checkSize,
  count,
  type Declared,
  noneDeclared,
  type Reading,
} from './reading.js';
import type { Sides } from './sides.js';
import { findDateOrder } from './table/columns/notation.js';
import { isNumeric } from './table/dialect.js';
import { findColumn } from './table/headings.js';
import { weightOf } from './weights.js';

const BATCH = 1 << 12;

interface Batch {
  ids: string[];
  weights: number[];
  times: string[];
}

function checkId(id: string, line?: number): string {
  if (id === '') throw badInput('a node or an edge lacks an id.', line);
  if (id.includes('\0')) throw badInput('an id holds a zero byte.', line);
  return id;
}

export class Collector implements Sink {
  private readonly declared = noneDeclared();
  private readonly fields: { weight?: string; time?: string } = {};
  private nodes: string[] = [];
  private readonly nodeIds = new Set<string>();
  private readonly repeatedNodes = { count: 0 };
  private numbered = false;
  private optionalWeights = false;
  private batch: Batch = { ids: [], weights: [], times: [] };
  private batchIsDirected = false;
  private arcs = 0;
  private dateOrder?: ReturnType<typeof findDateOrder>;

  readonly expansion: Expansion;
  /** A file may write an id or a default once, and use it any number of times. */
  private readonly countBytes: Counter;

  constructor(private readonly reading: Reading) {
    this.expansion = reading.expansion;
    this.countBytes = reading.expansion.counter();
  }

  get options() {
    return this.reading.options;
  }

  note(note: DraftNote): void {
    this.reading.notes.push(note);
  }

  twoModes(sides: Sides): void {
    this.declared.sides = sides;
  }

  node(id: string, about: Parameters<Sink['node']>[1] = {}): void {
    if (this.nodeIds.has(checkId(id, about.line))) count(this.repeatedNodes, about.line);
    checkCount(this.nodeIds.add(id).size, LIMITS.declaredNodes, 'described node');
    if (this.nodes.push(id) === BATCH) this.flush();
    const fields: Fields = about.fields ?? new Map();
    for (const [name, { length }] of fields) this.countBytes(VALUE_BYTES + name.length + length);
    const names = [...fields.keys()];
    const [label, type] = (['label', 'type'] as const).map((role) => {
      const name = names[findColumn(names, role) ?? -1];
      if (about[role] !== undefined || name === undefined) return about[role];
      const value = fields.get(name);
      if (role === 'label') fields.delete(name);
      return value;
    });
    this.reading.records.add({ id, label, type }, fields);
  }

  numberedNodes(count: number, prefix = ''): void {
    this.numbered = true;
    for (let node = 1; node <= count; node++) {
      if (this.nodes.push(prefix + node) === BATCH) this.flush();
    }
  }

  moreNodes(ids: Iterable<string>): void {
    for (const id of ids) if (this.nodes.push(checkId(id)) === BATCH) this.flush();
  }

  weightsAreOptional(): void {
    this.optionalWeights = true;
  }

  weightsAre(name: string): void {
    this.declared.weightName = name;
  }

  edgeFields(given: Iterable<string>): void {
    const names = [...new Set(given)];
    const { columns = {}, weighted, distances } = this.options;
    for (const role of weighted === false ? (['time'] as const) : (['weight', 'time'] as const)) {
      const wanted = columns[role];
      if (wanted !== undefined && !names.includes(wanted as string)) {
        const known = names.slice(0, 20).map(quote).join(', ') || 'none';
        const message = `Edges have no attribute ${quote(String(wanted))}. They have ${known}.`;
        throw new NearwalkError('bad-option', message);
      }
      const length = role === 'weight' && distances ? findColumn(names, 'length') : undefined;
      this.fields[role] = (wanted as string) ?? names[length ?? findColumn(names, role) ?? -1];
    }
  }

  edge(edge: SinkEdge): void {
    const { source, target, directed, fields, line } = edge;
    this.countBytes(source.length + target.length);
    for (const { length } of fields?.values() ?? []) this.countBytes(VALUE_BYTES + length);
    if (directed !== this.batchIsDirected || this.batch.weights.length === BATCH) this.flush();
    this.batchIsDirected = directed;
    const weight = this.weigh(edge);
    this.batch.ids.push(checkId(source, line), checkId(target, line));
    this.batch.weights.push(weight);
    if (this.fields.time !== undefined) {
      this.batch.times.push(
        (weight > 0 && fields?.get(this.fields.time)?.replaceAll('\0', '?')) || '',
      );
    }
    this.declared.listed++;
    this.arcs += Number(directed);
  }

  finish(): Declared {
    this.flush();
    const { declared, arcs, fields, nodeIds, options } = this;
    const { names, timeline } = this.reading.draft;
    if (options.weighted && !declared.weighted) {
      throw new NearwalkError('bad-option', 'Weights were asked for, but the edges have none.');
    }
    if (declared.weighted && fields.weight !== undefined) {
      this.note({ code: 'weights', message: `Weights come from ${quote(fields.weight)}.` });
    }
    if (timeline.count > 0) {
      this.note({ code: 'times', message: `Times come from ${quote(fields.time ?? '')}.` });
    }
    const undeclared = this.numbered || nodeIds.size === 0 ? 0 : names.count - nodeIds.size;
    if (undeclared > 0) {
      const message = `Added ${plural(undeclared, 'node')} that edges name but the file does not declare.`;
      this.note({ code: 'undeclared-nodes', message });
    }
    if (this.repeatedNodes.count > 0) {
      const message = `Merged ${plural(this.repeatedNodes.count, 'node')} with an earlier one of the same id.`;
      this.note({ code: 'repeated-nodes', message });
    }
    const mixed = ` for ${plural(arcs, 'edge')}; the others give an arc each way`;
    if (arcs > 0)
      declared.directedBecause = `the file says so${arcs < declared.listed ? mixed : ''}`;
    return declared;
  }

  private weigh({ weight: own, fields, line }: SinkEdge): number {
    const { declared, options } = this;
    const name = this.fields.weight;
    const named = options.columns?.weight !== undefined;
    const attribute = name === undefined ? undefined : fields?.get(name);
    const text = (named ? attribute : (own ?? attribute))?.trim();
    // An attribute such as "value" may hold words throughout. One called "weight" may not.
    const words = text && !named && !own && !declared.weighted && !/^weight$/i.test(name ?? '');
    if (!text || options.weighted === false || (words && !isNumeric(text))) {
      if (!this.optionalWeights) count(declared.missingWeights, line);
      return 1;
    }
    const weight = isNumeric(text) ? Number(text) : Number.NaN;
    const underflows = weight === 0 && /^[^e]*[1-9]/i.test(text);
    declared.weightName ??= own === undefined || named ? name : undefined;
    const place = `Edge ${declared.listed + 1}`;
    return weightOf(
      this.reading,
      declared,
      underflows ? Number.MIN_VALUE : weight,
      text,
      line,
      place,
    );
  }

  private flush(): void {
    const { draft } = this.reading;
    const { ids, weights, times } = this.batch;
    if (this.nodes.length > 0) draft.names.add(this.nodes);
    if (ids.length > 0) {
      if (this.declared.weighted) draft.weigh();
      const ends = draft.names.add(ids);
      draft.add(ends, Float64Array.from(weights), !this.batchIsDirected);
      this.dateOrder ??= findDateOrder(times, this.reading);
      if (times.length > 0) draft.date(ends, times, this.dateOrder === 'day-first');
    }
    this.nodes = [];
    this.batch = { ids: [], weights: [], times: [] };
    checkSize(draft, this.declared.listed);
  }
}
