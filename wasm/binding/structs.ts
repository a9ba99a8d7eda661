/** The structs that cross the binding, with the fields in use. exports/layouts.c locates each. */
import { type ParameterName, parameters } from '../contract/measures.js';

export const STRUCTS = {
  question: [
    ...(['sources', 'shares', 'sourceCount', 'target', 'reversed'] as const),
    ...(['cache', 'type', 'allowed', 'excludeNeighbors'] as const),
    ...(Object.keys(parameters) as ParameterName[]),
  ],
  search: [
    ...(['rounds', 'finished', 'converged', 'guarantee', 'results', 'resultCount'] as const),
    ...(['unlisted', 'nodes', 'boundary', 'edges', 'alpha', 'limit', 'work', 'progress'] as const),
  ],
  entry: ['node', 'score', 'lower', 'upper'],
  explanation: [
    ...(['graph', 'a', 'b', 'factor', 'byStrength', 'horizon', 'bothWays', 'tolerance'] as const),
    ...(['legs', 'legsToWalk', 'hops', 'direct'] as const),
    ...(['shared', 'sharedCount', 'via', 'viaCount', 'paths', 'pathNodeCount'] as const),
  ],
  picture: ['nodes', 'nodeCount', 'edges', 'edgeCount'],
  pictureEdge: ['source', 'target', 'weight'],
  hopCounts: ['items', 'count'],
  hopCount: ['explored', 'ranked'],
  block: ['done', 'returnTimes', 'rows', 'results', 'resultCount'],
  blockRow: ['unlisted', 'resultCount', 'isProved'],
  graph: [],
  buffer: ['bytes', 'size'],
  change: ['from', 'to', 'weight'],
  text: ['bytes', 'length'],
  occurrences: ['count', 'line'],
  layout: [
    ...(['source', 'target', 'weight', 'direction', 'time', 'sourceLabel', 'targetLabel'] as const),
    ...(['width', 'firstLine', 'decimalMark', 'split', 'keepsLabels', 'hasThousands'] as const),
    ...(['dayFirst', 'allowsNegatives', 'dropsNegatives', 'skipsGaps', 'skipsAllGaps'] as const),
  ],
  findings: [
    ...(['edges', 'zeroWeights', 'negativeWeights', 'missingWeights', 'missingTimes'] as const),
    ...(['wideRows', 'incompleteRows', 'markedRows', 'directedRows', 'undirectedRows'] as const),
  ],
  merges: ['repeats', 'weak', 'mirrored'],
  timeline: ['count'],
  split: ['training', 'held'],
  trial: ['isGraded', 'recall', 'auc'],
  labelScores: ['values', 'progress', 'finished'],
  vote: ['score', 'label'],
  recommender: ['owned', 'peers', 'results', 'resultCount'],
  reason: ['share', 'owned', 'peer', 'peers'],
  leiden: ['groupOf', 'groupCount', 'inside', 'ends', 'weights', 'arcCount', 'modularity'],
  unusualLinks: ['done', 'resultCount'],
  unusualLink: [
    ...(['source', 'target', 'score', 'sourceDegree', 'targetDegree'] as const),
    ...(['pathsOfTwo', 'pathsOfThree'] as const),
  ],
  walkOverlap: ['cosine', 'first', 'second', 'third'],
} as const;

export type StructName = keyof typeof STRUCTS;

export type FieldOf<Name extends StructName> = (typeof STRUCTS)[Name][number];

/** Where a field lies in its struct. One that is not real is an unsigned integer or a pointer. */
export interface FieldLayout {
  offset: number;
  size: number;
  isReal: boolean;
}

function get(view: DataView, start: number, { offset, size, isReal }: FieldLayout): number {
  const at = start + offset;
  if (isReal) return size === 8 ? view.getFloat64(at, true) : view.getFloat32(at, true);
  if (size === 8) return Number(view.getBigUint64(at, true));
  if (size === 4) return view.getUint32(at, true);
  return size === 2 ? view.getUint16(at, true) : view.getUint8(at);
}

function set(view: DataView, start: number, { offset, size, isReal }: FieldLayout, value: number) {
  const at = start + offset;
  if (isReal) view[size === 8 ? 'setFloat64' : 'setFloat32'](at, value, true);
  else if (size === 8) view.setBigUint64(at, BigInt(value), true);
  else if (size === 1) view.setUint8(at, value);
  else view[size === 4 ? 'setUint32' : 'setUint16'](at, value, true);
}

type Values<Field extends string> = Partial<Record<Field, number | boolean>>;

/** Reads and writes one type of struct, field by field. */
export class Struct<Field extends string> {
  constructor(
    readonly size: number,
    readonly fields: ReadonlyMap<Field, FieldLayout>,
    private readonly memory: WebAssembly.Memory,
  ) {}

  read(at: number): Record<Field, number> {
    return this.readArray(at, 1)[0];
  }

  readArray(at: number, count: number): Record<Field, number>[] {
    const view = new DataView(this.memory.buffer, at >>> 0, count * this.size);
    const records: Record<Field, number>[] = [];
    for (let start = 0; records.length < count; start += this.size) {
      const record = {} as Record<Field, number>;
      this.fields.forEach((layout, field) => {
        record[field] = get(view, start, layout);
      });
      records.push(record);
    }
    return records;
  }

  /** One field of every struct in an array that was copied out of the module. */
  column(bytes: Uint8Array, field: Field): Float64Array {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const layout = this.fields.get(field) as FieldLayout;
    const values = new Float64Array(bytes.length / this.size);
    return values.map((_, index) => get(view, index * this.size, layout));
  }

  /** An array of structs, to lend to the module. A field with no value and no default is zero. */
  pack(records: readonly Values<Field>[], defaults: Values<Field> = {}): Uint8Array {
    const view = new DataView(new ArrayBuffer(records.length * this.size));
    records.forEach((record, index) => {
      this.fields.forEach((layout, field) => {
        set(view, index * this.size, layout, Number(record[field] ?? defaults[field] ?? 0));
      });
    });
    return new Uint8Array(view.buffer);
  }
}
