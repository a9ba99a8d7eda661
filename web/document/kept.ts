/** What the browser's storage holds of a document. Its files are in a record of their own. */
import { checkState, checkVersion, damaged, isRecord } from '../../wasm/contract/stored/check.js';
import { checkGraph, type StoredGraph } from '../../wasm/contract/stored/stored-graph.js';
import type { Slide, Work } from './document.js';
import { type Complete, isMarks, isSameRevision, type Revision, splitState } from './revision.js';
import type { Place, Step, Trail } from './trail.js';

/** Version 1 had one reading, and a copy of the edits and the marks in each step of its trail. */
const VERSION = 2;

export interface Kept {
  id: string;
  /** Both in milliseconds since 1970. A record that was forgotten and made again is another. */
  createdAt: number;
  keptAt: number;
  graph: Pick<StoredGraph, 'sample' | 'title' | 'description' | 'credit'>;
  work: Work;
  trail: Trail;
}

/** The graph's file, which a sample lacks, and each node table by its id. */
export type KeptFiles = { source?: Blob } & Record<string, Blob | undefined>;

/** Throws rather than put a record that cannot be read in place of one that can. */
export function writeKept(kept: Kept): object {
  const record = { version: VERSION, ...kept };
  readKept(record);
  return record;
}

function check(holds: boolean): asserts holds {
  if (!holds) throw damaged('It is damaged.');
}

function listOf<Item>(list: unknown, checkItem: (item: Record<string, unknown>) => Item): Item[] {
  check(Array.isArray(list) && list.every(isRecord));
  return list.map(checkItem);
}

function textOf(text: unknown): string {
  check(typeof text === 'string');
  return text;
}

const checkEdits = (edits: unknown) => checkState({ edits }).edits;
const checkQuestion = (question: unknown) => splitState(checkState(question)).question;

function checkRevision(revision: unknown): Complete<Revision> {
  check(isRecord(revision));
  const { reading, settled, nodeTable, edits, marks } = revision;
  check(isRecord(reading) && (settled === undefined || isRecord(settled)));
  check(marks === undefined || isMarks(marks));
  const table = nodeTable === undefined ? undefined : textOf(nodeTable);
  return { reading, settled, nodeTable: table, edits: checkEdits(edits), marks };
}

function checkPlace({ question, revision, slide }: Record<string, unknown>): Place {
  return {
    question: checkQuestion(question),
    revision: revision === undefined ? undefined : checkRevision(revision),
    slide: slide === undefined ? undefined : textOf(slide),
  };
}

function readVersion2({ work, trail }: Record<string, unknown>): Pick<Kept, 'work' | 'trail'> {
  check(isRecord(work) && isRecord(trail));
  const slides = listOf(work.slides, ({ id, caption, question, revision }) => ({
    id: textOf(id),
    caption: textOf(caption),
    question: checkQuestion(question),
    revision: checkRevision(revision),
  }));
  const steps = listOf(trail.steps, (step) => ({ id: textOf(step.id), ...checkPlace(step) }));
  return {
    work: { revision: checkRevision(work.revision), slides },
    trail: { steps, last: isRecord(trail.last) ? checkPlace(trail.last) : undefined },
  };
}

/** A step whose edits or marks differ from the last question's keeps them, as its own revision. */
function readVersion1(
  { graph, state, trail }: Record<string, unknown>,
  files?: KeptFiles,
): Pick<Kept, 'work' | 'trail'> {
  const { reading = {} } = checkGraph(graph);
  function placeOf(stored: unknown): Required<Omit<Place, 'slide'>> {
    const { question, ...changes } = splitState(checkState(stored));
    return { question, revision: { reading, nodeTable: files?.nodes && 'nodes', ...changes } };
  }
  const last = placeOf(state);
  const [slides, steps]: [Slide[], Step[]] = [[], []];
  for (const step of listOf(trail, (step) => step)) {
    const [id, { question, revision }] = [textOf(step.id), placeOf(step.state)];
    if (step.caption !== undefined) {
      const caption = textOf(step.caption);
      slides.push({ id, caption, question, revision });
    } else {
      steps.push({ id, question, ...(!isSameRevision(revision, last.revision) && { revision }) });
    }
  }
  return {
    work: { revision: last.revision, slides },
    trail: { steps, last: { question: last.question } },
  };
}

/** Throws if the record is damaged, or from a newer release. */
export function readKept(record: unknown, files?: KeptFiles): Kept {
  check(isRecord(record));
  checkVersion(record.version, VERSION);
  const { sample, title, description, credit } = checkGraph(record.graph);
  return {
    id: textOf(record.id),
    createdAt: Number(record.createdAt) || 0,
    keptAt: Number(record.keptAt) || 0,
    graph: { sample, title, description, credit },
    ...(record.version === 1 ? readVersion1(record, files) : readVersion2(record)),
  };
}
