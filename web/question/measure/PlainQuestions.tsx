import { defaultOf, type MeasureName } from 'nearwalk';
import { chooseMeasure } from '../../../wasm/contract/stored/view-state.js';
import { Segments } from '../../controls/fields/Segments.js';
import { useStore } from '../../workspace/context.js';

const QUESTIONS: [MeasureName, string][] = [
  ['affinity', 'What is related?'],
  ['truncated-commute', 'Shortest round trip?'],
  ['adamic-adar', 'Most in common?'],
];

/** Three measures as the questions that they answer. */
export function PlainQuestions() {
  const store = useStore();
  const question = store.question.value;
  return (
    <div data-control="questions">
      <Segments
        label="Question"
        value={question.measure}
        choices={QUESTIONS}
        onChange={(measure) => store.ask(chooseMeasure(question, measure))}
      />
    </div>
  );
}

export function NoveltySlider() {
  const store = useStore();
  const { values, measure } = store.question.value;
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
          store.ask({ values: { ...values, novelty: currentTarget.valueAsNumber } })
        }
      />
      <span>Niche</span>
    </label>
  );
}
