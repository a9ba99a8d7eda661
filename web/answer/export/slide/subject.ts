import { measures, type PairScore, type Ranking } from 'nearwalk';
import { MOST_IN_RANGE } from '../../../../wasm/contract/stored/view-state.js';
import { plural } from '../../../../wasm/contract/wording/numbers.js';
import { describePair, describeRanking } from '../../../../wasm/contract/wording/outcome.js';
import { scoreFormat } from '../../../../wasm/contract/wording/scores.js';
import type { Opened } from '../../../document/open.js';
import type { Results } from '../../../workspace/on-show.js';
import type { Store } from '../../../workspace/store.js';
import { boxChartIn, type Subject } from './slide.js';

/** What a slide of the view on show should say. An earlier round promises nothing. */
export function subjectOf(
  store: Store,
  { input }: Opened,
  root: Element,
  answer?: Results['list'] | Ranking | PairScore,
): Subject {
  const { edits, values } = store.state.peek();
  const source = input.title + (edits.length > 0 ? `, with ${plural(edits.length, 'edit')}` : '');
  const finding =
    root.querySelector('.two-measures strong') ?? root.querySelector('.outcome strong');
  const { list } = store.onShow.results.peek().find(Boolean) ?? {};
  if (!answer || 'user' in answer || (!list && boxChartIn(root))) {
    return { root, source, list, notes: [finding?.textContent ?? ''] };
  }
  const { title, unit } = measures[answer.measure];
  const replay = store.onShow.replays.peek().find(({ replaying }) => replaying);
  const round = replay && `Round ${replay.round + 1} of ${replay.rounds.length}.`;
  if ('results' in answer) {
    const isRange = values.within !== undefined && answer.results.length < MOST_IN_RANGE;
    const notes = [
      `${title}${unit ? `, in ${unit}` : ''}.`,
      round ?? describeRanking(answer, isRange),
    ];
    return { root, source, list, notes };
  }
  const score = `${scoreFormat([answer.score])(answer.score)} ${unit ?? ''}`.trim();
  return {
    root,
    source,
    notes: round ? [`${title}.`, round] : [`${title}: ${score}.`, describePair(answer)],
  };
}
