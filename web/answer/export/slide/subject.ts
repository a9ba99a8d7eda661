import { measures, type PairScore, type Ranking } from 'nearwalk';
import { MOST_IN_RANGE } from '../../../../wasm/contract/stored/view-state.js';
import { plural } from '../../../../wasm/contract/wording/numbers.js';
import { describePair, describeRanking } from '../../../../wasm/contract/wording/outcome.js';
import { scoreFormat } from '../../../../wasm/contract/wording/scores.js';
import type { Opened, Store } from '../../../workspace/store.js';
import { boxChartIn, type Subject } from './slide.js';

/** What a slide of the view on show should say. An earlier round promises nothing. */
export function subjectOf(
  store: Store,
  { input }: Opened,
  root: Element,
  answer?: Ranking | PairScore,
): Subject {
  const { edits, values } = store.question.peek();
  const source = input.title + (edits.length > 0 ? `, with ${plural(edits.length, 'edit')}` : '');
  if (!answer || boxChartIn(root)) {
    const finding =
      root.querySelector('.two-measures strong') ?? root.querySelector('.outcome strong');
    return { root, source, subtitle: finding?.textContent ?? '' };
  }
  const { title, unit } = measures[answer.measure];
  const replay = store.onShow.replays.peek().find(({ replaying }) => replaying);
  if (replay) {
    return {
      root,
      source,
      subtitle: `${title}. Round ${replay.round + 1} of ${replay.rounds.length}.`,
    };
  }
  if ('results' in answer) {
    return {
      root,
      source,
      ranking: answer,
      subtitle: describeRanking(
        answer,
        values.within !== undefined && answer.results.length < MOST_IN_RANGE,
      ),
    };
  }
  const score = `${scoreFormat([answer.score])(answer.score)} ${unit ?? ''}`.trim();
  return { root, source, subtitle: `${title}: ${score}. ${describePair(answer)}` };
}
