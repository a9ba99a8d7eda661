import { defaultOf, type MeasureName } from 'nearwalk';
import { chooseMeasure } from '../../../wasm/contract/stored/view-state.js';
import { Segments } from '../../controls/fields/Segments.js';
import { useStore } from '../../state/context.js';

const QUESTIONS: [MeasureName, string][] = [
  ['affinity', 'What is related?'],
  ['truncated-commute', 'Shortest round trip?'],
  ['adamic-adar', 'Most in common?'],
];

/** Three measures as the questions that they answer. */
export function PlainQuestions() {
  const store = useStore();
  const state = store.state.value;
  return (
    <div data-control="questions">
      <Segments
        label="Question"
        value={state.measure}
        choices={QUESTIONS}
        onChange={(measure) => store.update(chooseMeasure(state, measure))}
      />
    </div>
  );
}

export function NoveltySlider() {
  const store = useStore();
  const { values, measure } = store.state.value;
  const novelty = Number(values.novelty ?? defaultOf('novelty', measure));
  return (
    <label class="novelty hint" data-control="measure">
      <span>Popular</span>
      <input
        type="range"
        min={0}
        max={1}
        step={0.05}
        value={novelty}
        aria-label="From popular to niche"
        onInput={({ currentTarget }) =>
          store.update({ values: { ...values, novelty: currentTarget.valueAsNumber } })
        }
      />
      <span>Niche</span>
    </label>
  );
}
