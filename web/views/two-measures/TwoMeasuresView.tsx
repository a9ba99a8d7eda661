import { type Graph, type MeasureName, measures, parameters, type Ranking } from 'nearwalk';
import { askAbout, chooseMeasure, toggleNode } from '../../../wasm/contract/stored/view-state.js';
import { useListExport, useRankedList } from '../../answer/ranking/use-ranked-list.js';
import { useAppearance } from '../../answer/use-appearance.js';
import { finalAnswer } from '../../answer/use-query.js';
import { Folds } from '../../controls/Folds.js';
import { FilterNote } from '../../question/FilterNote.js';
import { filterFold } from '../../question/filters.js';
import { MeasureField } from '../../question/measure/MeasureField.js';
import { ParameterField } from '../../question/measure/ParameterField.js';
import { QuerySearch } from '../../question/nodes/QuerySearch.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import type { Query } from '../../workspace/on-show.js';
import { EmptyList } from '../nearest/EmptyList.js';
import { useRanking } from '../nearest/use-ranking.js';
import { Headline } from '../stage/Headline.js';
import { Outcome } from '../stage/Outcome.js';
import { Stage } from '../stage/Stage.js';
import { describeAgreement } from './agreement.js';
import { SlopeChart } from './SlopeChart.js';
import '../../question/measure/MeasureControls.css';
import './TwoMeasuresView.css';

/** More rows than this make a tangle of lines. */
const MOST_ROWS = 100;

function useSide(graph: Graph, measure: MeasureName, trace: boolean): Query<Ranking> {
  const question = useStore().question.value;
  const k = Math.min(Number(question.values.k ?? 10), MOST_ROWS);
  const own = { ...question, ...chooseMeasure(question, measure), method: undefined };
  return useRanking(graph, own, { k, trace })[0];
}

/** Where do two measures agree on what is close? */
export function TwoMeasuresView({ graph }: { graph: Graph }) {
  const store = useStore();
  const question = store.question.value;
  const [{ other }, update] = useViewData<{ other?: MeasureName }>('two-measures', {});
  const usual = question.measure === 'pagerank' ? 'truncated-commute' : 'pagerank';
  const second = other && Object.hasOwn(measures, other) ? other : usual;
  const sides = [
    {
      label: 'First measure',
      measure: question.measure,
      // Its trace is what GraphML holds.
      query: useSide(graph, question.measure, true),
      onChange(measure: MeasureName) {
        update({ other: second });
        store.ask(chooseMeasure(question, measure));
      },
    },
    {
      label: 'Second measure',
      measure: second,
      query: useSide(graph, second, false),
      onChange: (measure: MeasureName) => update({ other: measure }),
    },
  ] as const;
  const answers = sides.map(({ query }) =>
    query.task.status.value.phase === 'failed' ? undefined : query.shown?.answer,
  );
  const appearance = useAppearance(
    graph,
    answers.flatMap((answer) => answer?.results ?? []),
  );
  const left = useRankedList(answers[0], appearance);
  const right = useRankedList(answers[1], appearance);
  const stale = sides.some(
    ({ query }) => query.stale && query.task.status.value.phase !== 'failed',
  );
  useListExport(...(stale ? [] : [left, right]));
  const labelOf = appearance.nameOf;
  const isCut =
    Number(question.values.k) > MOST_ROWS &&
    answers.some((answer) => answer?.results.length === MOST_ROWS);
  const own = [...new Set(sides.flatMap(({ measure }) => measures[measure].parameters))];
  const options = own.filter((name) => !parameters[name].methods);
  const expert = options.map((name) => <ParameterField key={name} name={name} explained />);

  const [overlap, mover] = left && right && !stale ? describeAgreement(left, right) : [];
  const unranged = { ...question, ...chooseMeasure(question, question.measure), method: undefined };
  const folds = [filterFold(store, graph, { range: false })];
  if (expert.length > 0) folds.push({ name: 'options', title: 'Expert options', content: expert });

  return (
    <Stage
      stale={stale}
      question={
        <>
          <Headline nodes={question.nodes} labelOf={labelOf} />
          <FilterNote graph={graph} question={unranged} />
          <QuerySearch graph={graph} labelOf={labelOf} />
          {sides.map(({ label, measure, query, onChange }, side) => (
            <div key={label} class="measure-controls two-measures-side">
              <div class="measure-row" data-control="measure">
                <MeasureField kind="ranking" label={label} value={measure} onChange={onChange} />
                {side === 0 && <ParameterField name="k" />}
              </div>
              <p class="hint">{measures[measure].description}</p>
              <Outcome query={query} edges={graph.summary.edges} measure={measure} />
            </div>
          ))}
          <Folds folds={folds} />
        </>
      }
      figure={
        <div class="two-measures">
          <p role="status">
            <strong>{overlap}</strong> {mover}
            {isCut && ` Each list stops at ${MOST_ROWS}, the most that this view compares.`}
          </p>
          <EmptyList graph={graph} question={unranged} ranking={finalAnswer(sides[0].query)} />
          <SlopeChart
            left={left}
            right={right}
            onPick={(node, { shiftKey }) =>
              store.ask(shiftKey ? toggleNode(question, node) : askAbout(node))
            }
          />
        </div>
      }
    />
  );
}
