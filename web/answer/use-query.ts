/** A view's main request, whose answer is shown, reported on and exported. */
import type { Graph } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { useStore } from '../workspace/context.js';
import { type Controls, type Progress, type Query, useListed } from '../workspace/on-show.js';
import { useRequest } from '../workspace/use-request.js';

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

/** The key is plain data. A query that may take long names its `job`, and is then not asked twice. */
export function useQuery<Answer>(
  graph: Graph,
  key: unknown,
  ask: (controls: Controls<Answer>) => Promise<Answer>,
  job?: string,
): Query<Answer> {
  const { opened, onShow } = useStore();
  const { result, stale, task, start } = useRequest<Answer, Progress<Answer>>(
    graph,
    [key],
    async ({ signal, onProgress: report, onEarly }) => {
      const due = performance.now() + EARLY_ANSWER_DELAY;
      let timer: ReturnType<typeof setTimeout> | undefined;
      function onProgress(progress: Progress<Answer>): void {
        report(progress);
        const { answer } = progress;
        if (!answer) return;
        clearTimeout(timer);
        timer = setTimeout(() => onEarly(answer), due - performance.now());
      }
      return ask({ signal, onProgress }).finally(() => clearTimeout(timer));
    },
    { job },
  );

  const own =
    result?.subject === graph || opened.value?.input.replacesOpenGraph ? result : undefined;
  const shown = useMemo(() => own && { answer: own.value, milliseconds: own.milliseconds }, [own]);
  const query = { shown, stale: stale && shown !== undefined, task, restart: start, ask };
  useListed(onShow.queries, query as Query<unknown>);
  return query;
}
