import {
  type Evaluation,
  type Graph,
  type MeasureFigures,
  type MeasureName,
  toCsv,
  toRows,
} from 'nearwalk';
import { finalAnswer, useQuery } from '../../answer/use-query.js';
import { download, fileName } from '../../controls/download.js';
import { useStore } from '../../workspace/context.js';
import { useListed } from '../../workspace/on-show.js';
import { canSearchBy } from '../search/SearchView.js';
import { Heading } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { Comparison } from './Comparison.js';
import { EvaluateOutcome } from './EvaluateOutcome.js';
import { MeasureList } from './MeasureList.js';
import { Setup } from './Setup.js';
import { useSettings } from './settings.js';
import { WeightChart } from './WeightChart.js';
import './EvaluateView.css';

/** Which measure suits this graph? */
export function EvaluateView({ graph }: { graph: Graph }) {
  const store = useStore();
  const [settings, update] = useSettings(graph.summary);
  const query = useQuery<Evaluation>(
    graph,
    settings,
    (controls) => graph.evaluate({ ...settings, ...controls }),
    'evaluate',
  );
  const evaluation = query.shown?.answer;
  const learned = evaluation?.measures.find((figures) => figures.weights);
  const csv = () => toCsv(evaluation ? toRows(evaluation) : []);
  useListed(store.onShow.results, finalAnswer(query) && { csv, json: evaluation });

  /** The word task and the author task are about Search papers, so their winner leads there. */
  function adopt({ measure: name, options }: MeasureFigures): void {
    const measure = name as MeasureName;
    const { method, ...values } = options;
    const { values: before, views } = store.question.value;
    const reachesSearch = graph.summary.format === 'papers' && canSearchBy(measure);
    store.ask({
      view: settings.task === 'links' ? 'nearest' : 'search',
      measure,
      method,
      values: { ...(before.k !== undefined && { k: before.k }), ...values },
      ...(reachesSearch && { views: { ...views, search: { ...views.search, measure, options } } }),
    });
  }

  function save(): void {
    const name = fileName([store.opened.value?.input.title ?? '', 'evaluation'], 'csv');
    download(name, csv());
  }

  return (
    <div class="evaluate">
      <Stage
        stale={false}
        question={
          <>
            <Heading>
              <span>Which measure</span> fits best?
            </Heading>
            <Setup summary={graph.summary} settings={settings} onChange={update} />
            <EvaluateOutcome
              query={query}
              onAdopt={adopt}
              onSave={save}
              onReshuffle={() => update({ seed: settings.seed + 1 })}
            />
          </>
        }
        figure={
          <div class="evaluate-figure" data-stale={query.stale}>
            {evaluation && <Comparison evaluation={evaluation} onAdopt={adopt} />}
            {learned?.weights && <WeightChart weights={learned.weights} horizons={learned} />}
          </div>
        }
        table={<MeasureList summary={graph.summary} settings={settings} onChange={update} />}
      />
    </div>
  );
}
