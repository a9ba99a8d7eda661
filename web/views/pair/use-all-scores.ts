import { type Graph, type MeasureName, measures, type NodeQuery, type PairScore } from 'nearwalk';
import { optionsOf } from '../../../wasm/contract/stored/view-state.js';
import type { Task } from '../../controls/task.js';
import { measuresFor } from '../../question/measure/MeasureField.js';
import { useStore } from '../../workspace/context.js';
import { useRequest } from '../../workspace/use-request.js';

/** Neither part, while a measure waits for its first round. */
export interface Score {
  pair?: PairScore;
  error?: Error;
  /** Whether there is nothing more to wait for. */
  final?: boolean;
}

type Scores = Partial<Record<MeasureName, Score>>;

export interface AllScores {
  scores: Scores;
  task: Task<never>;
  resume(): void;
}

/** Each pass gives every unfinished measure this many times as long as the pass before did. */
const FIRST_TURN_MILLISECONDS = 150;
const GROWTH = 10;

/** These take next to no time, so they go first. */
const isCounted = (name: MeasureName) => Number(measures[name].pair[0] === 'exact');

const width = ({ lower, upper }: PairScore) => upper - lower;

/** AbortSignal.any is newer than the oldest browsers that are supported. */
function endingAfter(milliseconds: number, stop: AbortSignal): AbortSignal {
  const turn = new AbortController();
  if (stop.aborted) turn.abort();
  for (const end of [stop, AbortSignal.timeout(milliseconds)]) {
    end.addEventListener('abort', () => turn.abort(), { signal: turn.signal });
  }
  return turn.signal;
}

/** A pair's score under every measure, once `wanted`. A slow one gives way and gets another turn. */
export function useAllScores(
  graph: Graph,
  sides: readonly [NodeQuery, NodeQuery],
  wanted: boolean,
): AllScores {
  const store = useStore();
  const questions = measuresFor('pair')
    .toSorted((a, b) => isCounted(b) - isCounted(a))
    .map((measure) => ({
      ...optionsOf({ ...store.question.value, measure, method: undefined }, 'pair'),
      measure,
    }));
  const request = useRequest<Scores>(
    graph,
    wanted && [sides, questions],
    async ({ signal, onEarly }) => {
      let scores = known;
      // The view's own question gets a head start.
      await new Promise((resolve) => setTimeout(resolve, FIRST_TURN_MILLISECONDS));
      for (let limit = FIRST_TURN_MILLISECONDS; !signal.aborted; limit *= GROWTH) {
        const open = questions.filter(({ measure }) => !scores[measure]?.final);
        if (open.length === 0) break;
        for (const options of open) {
          const record = (score: Score) => {
            const { pair } = scores[options.measure] ?? {};
            if (!score.final && pair && score.pair && width(pair) < width(score.pair)) return;
            scores = { ...scores, [options.measure]: score };
            onEarly(scores);
          };
          const turn = endingAfter(open.length > 1 ? limit : 2 ** 30, signal);
          const onProgress = ({ answer }: { answer?: PairScore }) =>
            answer && record({ pair: answer });
          await graph.between(...sides, { ...options, signal: turn, onProgress }).then(
            (pair) => record({ pair, final: true }),
            (error) => turn.aborted || record({ error, final: true }),
          );
        }
      }
      return scores;
    },
  );
  const known: Scores = (!request.stale && request.result?.value) || {};
  return { scores: known, task: request.task, resume: request.start };
}
