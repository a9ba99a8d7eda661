import { defaultTolerance, measures } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import {
  chooseMeasure,
  methodOf,
  parametersOf,
  type QuestionKind,
} from '../../../wasm/contract/stored/view-state.js';
import { precisionToShow } from '../../../wasm/contract/wording/lists.js';
import { type Fold, Folds } from '../../controls/Folds.js';
import { useStore } from '../../workspace/context.js';
import { useIsEmbedded, useShows } from '../../workspace/host.js';
import { MeasureField } from './MeasureField.js';
import { MethodField } from './MethodField.js';
import { ParameterField } from './ParameterField.js';
import { NoveltySlider, PlainQuestions } from './PlainQuestions.js';
import './MeasureControls.css';

interface Props {
  kind: QuestionKind;
  /** Offered before the expert options. */
  folds?: readonly Fold[];
  /** Whether a range has taken the place of k. */
  ranged?: boolean;
  /** Puts the method beside the measure, for a view that is about how it converges. */
  methodInSight?: boolean;
  /** Offers three plain questions above the list of measures. */
  plain?: boolean;
  /** For a view with methods of its own. */
  methodField?: ComponentChildren;
}

/** The measure and k, with the expert options folded away. All derive from the API's tables. */
export function MeasureControls(props: Props) {
  const { kind, folds = [], ranged, methodInSight, methodField, plain } = props;
  const hasQuestions = useShows('questions') && plain;
  const isEmbedded = useIsEmbedded();
  const store = useStore();
  const question = store.question.value;
  const { title, description, parameters } = measures[question.measure];
  const expert = (
    <>
      {methodField ?? (!methodInSight && <MethodField kind={kind} explained />)}
      {parametersOf(question, kind).map((name) => (
        <ParameterField
          key={name}
          name={name}
          fallback={name === 'tolerance' ? defaultTolerance[kind] : undefined}
          explained
        />
      ))}
      {plain && (
        <ParameterField
          name="precision"
          fallback={isEmbedded ? undefined : precisionToShow(methodOf(question, kind))}
          placeholder="Not asked"
          explained
        />
      )}
    </>
  );

  return (
    <div class="measure-controls">
      {hasQuestions && <PlainQuestions />}
      <div class={methodInSight ? 'measure-row with-method' : 'measure-row'} data-control="measure">
        <MeasureField
          kind={kind}
          value={question.measure}
          onChange={(measure) => store.ask(chooseMeasure(question, measure))}
        />
        {kind === 'ranking' && !ranged && <ParameterField name="k" />}
        {methodInSight && <MethodField kind={kind} />}
      </div>
      <p class="measure-note hint">
        <b>{title}.</b> {description}
      </p>
      {parameters.includes('novelty') && <NoveltySlider />}
      <Folds folds={[...folds, { name: 'options', title: 'Expert options', content: expert }]} />
    </div>
  );
}
