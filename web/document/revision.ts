/** One state of a document's graph. It is plain data, and is never changed in place. */
import type { Summary } from 'nearwalk';
import type { EdgeEdit, Question, ViewState } from '../../wasm/contract/stored/view-state.js';
import type { ReadOptions } from '../../wasm/contract/types/sources.js';
import { isEqual } from './equality.js';

/** Each label with the nodes that are marked with it. */
export type Marks = [label: string, nodes: string[]][];

/** An edit in terms that hold however the file is read. */
export interface DocumentEdit extends EdgeEdit {
  /** It overrides `weight`: the number as the file would have it, which may be a length. */
  fileWeight?: number;
  /** Whether it applies only to a reading that has both its nodes. Otherwise it may make them. */
  needsNodes?: boolean;
}

export interface Revision {
  /** The user's corrections to how the file is read. */
  reading: ReadOptions;
  /** The same with the reader's guesses, so that a later release's cannot change the graph. */
  settled?: ReadOptions;
  /** The id of one of the document's node tables. Empty for none, even if the input has one. */
  nodeTable?: string;
  /** Oldest first. Those that a reading refuses stay here, for the readings that take them. */
  edits: DocumentEdit[];
  marks?: Marks;
}

/** With every field named, so that the compiler finds the places that a new field must reach. */
export type Complete<Type> = Type & Record<keyof Type, unknown>;

export const BLANK_REVISION: Revision = { reading: {}, edits: [] };

export const settledReading = ({ reading, settled }: Revision): ReadOptions => settled ?? reading;

export function isReadAlike(a: Revision, b: Revision): boolean {
  const haveSameOptions =
    isEqual(a.reading, b.reading) || isEqual(settledReading(a), settledReading(b));
  return haveSameOptions && a.nodeTable === b.nodeTable;
}

/** All that is no part of how the file is read. */
export function changesOf({
  reading: _,
  settled: _settled,
  nodeTable: _table,
  ...changes
}: Revision) {
  return changes;
}

export function isSameRevision(a: Revision, b: Revision): boolean {
  return isReadAlike(a, b) && isEqual(changesOf(a), changesOf(b));
}

/** Turns a number of the file into a strength, and a strength back. */
export function convertWeight(weight: number, { reading }: Pick<Summary, 'reading'>): number {
  return reading.distances ? 1 / weight : weight;
}

/** The edit as a graph that is read this way takes it. */
export function edgeEditOf(
  edit: DocumentEdit,
  summary: Pick<Summary, 'reading' | 'weighted'>,
): EdgeEdit {
  const { fileWeight, needsNodes: _, ...plain } = edit;
  if (fileWeight === undefined) return plain;
  return { ...plain, weight: summary.weighted ? convertWeight(fileWeight, summary) : undefined };
}

/** Whether a link with this revision is a copy of the other, whose edits it has as the graph took them. */
export function isCopyOf(linked: Revision, own: Revision): boolean {
  const weighted = linked.edits.some(({ weight }) => weight !== undefined);
  const edits = own.edits.map((edit) => edgeEditOf(edit, { weighted, reading: linked.reading }));
  const isUnweighted =
    linked.reading.weighted === false || !own.edits.some(({ fileWeight }) => fileWeight);
  return (weighted || isUnweighted) && isSameRevision(linked, { ...own, edits });
}

/** The revision with other options. `summary` is of the graph as the revision reads it. */
export function withReading(revision: Revision, change: ReadOptions, summary?: Summary): Revision {
  const reading = { ...revision.reading, ...change };
  if (isEqual(reading, revision.reading)) return revision;
  const changesUnits = 'weighted' in change || 'distances' in change;
  const inFileUnits = (edit: DocumentEdit): DocumentEdit =>
    edit.weight === undefined || !summary
      ? edit
      : { fileWeight: convertWeight(edit.weight, summary), ...edit };
  const edits = changesUnits ? revision.edits.map(inFileUnits) : revision.edits;
  return { ...revision, reading, settled: undefined, edits };
}

/** A link can hold anything. */
export function isMarks(value: unknown): value is Marks {
  const isLabel = (label: unknown) =>
    Array.isArray(label) && typeof label[0] === 'string' && Array.isArray(label[1]);
  return Array.isArray(value) && value.length > 0 && value.every(isLabel);
}

type Changes = Complete<ReturnType<typeof changesOf>>;

/** Parts a stored state into what is asked and what belongs to the document. */
export function splitState({ edits, ...question }: ViewState): { question: Question } & Changes {
  const { labels: { groups, ...labels } = {}, ...others } = question.views;
  const views = Object.keys(labels).length > 0 ? { ...others, labels } : others;
  return { question: { ...question, views }, edits, marks: isMarks(groups) ? groups : undefined };
}

export function joinState(question: Question, edits: EdgeEdit[], marks?: Marks): ViewState {
  const labels = marks && { labels: { ...question.views.labels, groups: marks } };
  return { ...question, edits, views: { ...question.views, ...labels } };
}
