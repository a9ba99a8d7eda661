import { useSignal } from '@preact/signals';
import type { Graph } from 'nearwalk';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { useTask } from '../controls/task.js';
import { useStore } from '../workspace/context.js';
import {
  type Controls,
  type Progress,
  type Query,
  type Shown,
  useListed,
} from '../workspace/on-show.js';

export type { Query };

/** The answer to the present question, once its search has ended. */
export function finalAnswer<Answer>(query?: Query<Answer>): Answer | undefined {
  return query?.shown?.milliseconds === undefined || query.stale ? undefined : query.shown.answer;
}

/** From 0 to 1, while a query that counts its work runs. */
export function shareDone<Answer>({ task }: Query<Answer>): number | undefined {
  const status = task.status.value;
  const { done = 0, total } = (status.phase === 'running' && status.progress) || {};
  return total && done / total;
}

/** An early answer that is replaced sooner than this would only flash. */
const EARLY_ANSWER_DELAY = 50;

/** Asks whenever the graph, its edges or the question (plain data) change. Cancels the one before. */
export function useQuery<Answer>(
  graph: Graph,
  question: unknown,
  ask: (controls: Controls<Answer>) => Promise<Answer>,
): Query<Answer> {
  const task = useTask<Progress<Answer>>();
  const latest = useSignal<Shown<Answer> & { graph: Graph; key: string }>();
  const key = JSON.stringify([question, useStore().revision.value]);

  const restart = () =>
    task.run(async (signal, report) => {
      const started = performance.now();
      let timer: ReturnType<typeof setTimeout> | undefined;
      const show = (shown: Shown<Answer>) => {
        if (!signal.aborted) latest.value = { ...shown, graph, key };
      };
      const onProgress = (progress: Progress<Answer>) => {
        report(progress);
        const { answer } = progress;
        if (!answer) return;
        clearTimeout(timer);
        const wait = started + EARLY_ANSWER_DELAY - performance.now();
        timer = setTimeout(() => show({ answer }), wait);
      };
      try {
        const answer = await ask({ signal, onProgress });
        show({ answer, milliseconds: performance.now() - started });
      } finally {
        clearTimeout(timer);
      }
    });

  // The old question stops at once. The new one waits for the paint, so as not to be timed with it.
  useLayoutEffect(() => task.reset, [graph, key]);
  useEffect(() => {
    restart();
  }, [graph, key]);

  const { opened, onShow } = useStore();
  const sameGraph = latest.value?.graph === graph;
  const shown = sameGraph || opened.value?.input.isRevision ? latest.value : undefined;
  const stale = shown !== undefined && (shown.key !== key || !sameGraph);
  const query = { shown, stale, task, restart, ask };
  useListed(onShow.queries, query as Query<unknown>);
  return query;
}
