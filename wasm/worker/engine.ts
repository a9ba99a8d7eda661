import type { Core } from '../binding/core.js';
import type { CoreGraph } from '../binding/graph.js';
import type { Timeline } from '../binding/reading/draft.js';
import type { Task } from '../binding/task.js';
import type { Calls } from '../contract/calls/index.js';
import { NearwalkError } from '../contract/errors.js';
import type { Job } from './calling/job.js';
import { ReadWriteLock } from './calling/lock.js';
import type { Directory } from './names/directory.js';

export interface Loaded {
  graph: CoreGraph;
  directory: Directory;
  /** Present if the file gave its edges times. */
  timeline?: Timeline;
  /** Whether the user named the column of times, which the reader otherwise guesses. */
  timeNamed?: boolean;
  /** Of the pairs that the file lists, but whose weight made no edge. */
  droppedEnds?(): Uint32Array;
}

/** All that one worker holds. */
export class Engine {
  readonly lock = new ReadWriteLock();
  loaded?: Loaded;
  /** Whether the graph was opened with `repeats: 'sum'`, which holds for edits too. */
  sumsRepeats = false;

  constructor(readonly core: Core) {}

  get open(): Loaded {
    if (!this.loaded) throw new NearwalkError('closed', 'No graph is open.');
    return this.loaded;
  }
}

/**
 * Answers one of the calls that wasm/contract/calls/ declares. One that takes long is a generator,
 * whose task is run in slices, with no edit between them.
 */
export type Handler<Name extends keyof Calls> = (
  engine: Engine,
  input: Calls[Name]['input'],
  job: Job<Calls[Name]['progress']>,
) => Calls[Name]['output'] | Promise<Calls[Name]['output']> | Task<Calls[Name]['output']>;

export type Handlers = { [Name in keyof Calls]: Handler<Name> };
