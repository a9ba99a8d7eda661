import { useSignal } from '@preact/signals';
import { type Graph, type MeasureName, measures, type NodeQuery, type PairScore } from 'nearwalk';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { optionsOf } from '../../../wasm/contract/stored/view-state.js';
import { type Task, useTask } from '../../controls/task.js';
import { measuresFor } from '../../question/measure/MeasureField.js';
import { useStore } from '../../workspace/context.js';

/** Neither part, while a measure waits for its first round. */
export interface Score {
  pair?: PairScore;
  error?: Error;
  /** Whether there is nothing more to wait for. */
  final?: boolean;
}

export interface AllScores {
  scores: Partial<Record<MeasureName, Score>>;
  task: Task<never>;
  resume(): void;
}

/** Each pass gives every unfinished measure this many times as long as the pass before did. */
const FIRST_TURN_MILLISECONDS = 150;
const GROWTH = 10;

/** These take next to no time, so they go first. */
const isCounted = (name: MeasureName) => Number(measures[name].pair[0] === 'exact');

const width = ({ lower, upper }: PairScore) => upper - lower;

/** A pair's score under every measure, once `wanted`. A slow one gives way and gets another turn. */
export function useAllScores(
  graph: Graph,
  sides: readonly [NodeQuery, NodeQuery],
  wanted: boolean,
): AllScores {
  const store = useStore();
  const task = useTask<never>();
  const scores = useSignal<AllScores['scores']>({});
  const questions = measuresFor('pair')
    .toSorted((a, b) => isCounted(b) - isCounted(a))
    .map((measure) => ({
      ...optionsOf({ ...store.question.value, measure, method: undefined }, 'pair'),
      measure,
    }));
  const key = JSON.stringify([sides, questions, store.revision.value]);

  async function takeTurn(options: (typeof questions)[number], limit: number, stop: AbortSignal) {
    const record = (score: Score) => {
      if (!stop.aborted) scores.value = { ...scores.peek(), [options.measure]: score };
    };
    const onProgress = ({ answer }: { answer?: PairScore }) => {
      const known = scores.peek()[options.measure]?.pair;
      if (answer && !(known && width(known) < width(answer))) record({ pair: answer });
    };
    // AbortSignal.any is newer than the oldest browsers that are supported.
    const turn = new AbortController();
    const { signal } = turn;
    if (stop.aborted) turn.abort();
    for (const end of [stop, AbortSignal.timeout(limit)]) {
      end.addEventListener('abort', () => turn.abort(), { signal });
    }
    try {
      record({
        pair: await graph.between(...sides, { ...options, signal, onProgress }),
        final: true,
      });
    } catch (error) {
      if (!signal.aborted) record({ error: error as Error, final: true });
    }
  }

  const resume = () =>
    task.run(async (stop) => {
      for (let limit = FIRST_TURN_MILLISECONDS; !stop.aborted; limit *= GROWTH) {
        const open = questions.filter(({ measure }) => !scores.peek()[measure]?.final);
        if (open.length === 0) return;
        for (const options of open)
          await takeTurn(options, open.length > 1 ? limit : 2 ** 30, stop);
      }
    });

  useLayoutEffect(() => {
    scores.value = {};
    return task.reset;
  }, [graph, key]);
  useEffect(() => {
    if (!wanted) return;
    // The view's own question gets a head start.
    const timer = setTimeout(resume, FIRST_TURN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [graph, key, wanted]);

  return { scores: scores.value, task, resume };
}
