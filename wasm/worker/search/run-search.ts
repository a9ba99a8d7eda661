import type { CoreGraph } from '../../binding/graph.js';
import { type CoreQuestion, CoreSearch, type SearchStatus } from '../../binding/search.js';
import type { Job } from '../calling/job.js';
import { BUDGET } from '../calling/job.js';

export interface SearchWatcher<Value> {
  /** After each round but the last, and whenever the search pauses within one. */
  onStep?(search: CoreSearch, status: SearchStatus, roundEnded: boolean): void;
  onFinish(search: CoreSearch, status: SearchStatus): Value;
}

/** Runs a search to its end in slices. The caller holds the engine's lock. */
export async function runSearch<Value>(
  graph: CoreGraph,
  question: CoreQuestion,
  job: Pick<Job, 'due' | 'pause'>,
  watcher: SearchWatcher<Value>,
): Promise<Value> {
  const search = new CoreSearch(graph, question);
  try {
    for (let rounds = 0; ; ) {
      const status = search.advance(BUDGET);
      if (status.finished) return watcher.onFinish(search, status);
      const roundEnded = status.rounds > rounds;
      rounds = status.rounds;
      const { due } = job;
      if (roundEnded || due) watcher.onStep?.(search, status, roundEnded);
      if (due) await job.pause();
    }
  } finally {
    search.free();
  }
}
