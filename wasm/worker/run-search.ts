import type { CoreGraph } from '../binding/graph.js';
import { type CoreQuestion, CoreSearch, type Standing } from '../binding/search.js';
import type { Job } from './calling/job.js';

/** Arcs to read between looks at the clock: well under a slice. */
const BUDGET = 200_000;

export interface SearchWatcher<Value> {
  /** After each round but the last, and whenever the search pauses within one. */
  onStep?(search: CoreSearch, standing: Standing, roundEnded: boolean): void;
  onFinish(search: CoreSearch, standing: Standing): Value;
}

/** Runs a search to its end in slices. The caller holds a seat at the engine's gate. */
export async function runSearch<Value>(
  graph: CoreGraph,
  question: CoreQuestion,
  job: Pick<Job, 'due' | 'pause'>,
  watcher: SearchWatcher<Value>,
): Promise<Value> {
  const search = new CoreSearch(graph, question);
  try {
    for (let rounds = 0; ; ) {
      const standing = search.advance(BUDGET);
      if (standing.finished) return watcher.onFinish(search, standing);
      const roundEnded = standing.rounds > rounds;
      rounds = standing.rounds;
      const { due } = job;
      if (roundEnded || due) watcher.onStep?.(search, standing, roundEnded);
      if (due) await job.pause();
    }
  } finally {
    search.free();
  }
}
