import { useSignal } from '@preact/signals';
import { greatest } from 'd3-array';
import {
  type Graph,
  type MeasureName,
  type MeasureSettings,
  measures,
  type SearchAnswer,
} from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { precisionToShow } from '../../../wasm/contract/wording/lists.js';
import { Neighbourhood } from '../../answer/picture/Neighbourhood.js';
import type { Paint } from '../../answer/picture/scene.js';
import { Replay, useReplay } from '../../answer/ranking/Replay.js';
import { useListExport, useRankedList } from '../../answer/ranking/use-ranked-list.js';
import { useAppearance } from '../../answer/use-appearance.js';
import { useQuery } from '../../answer/use-query.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { ParameterField } from '../../question/measure/ParameterField.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import { titleOf } from '../evaluate/settings.js';
import { Headline } from '../stage/Headline.js';
import { Outcome } from '../stage/Outcome.js';
import { Stage } from '../stage/Stage.js';
import { Papers } from './Papers.js';
import { SearchBox } from './SearchBox.js';
import { Suggestions } from './Suggestions.js';
import '../../question/measure/MeasureControls.css';

const KINDS: Record<string, string> = { word: 'var(--kind-2)', author: 'var(--kind-3)' };

const paint: Paint = {
  colourOf: ({ type = '' }) => KINDS[type],
  legend: [
    { title: 'Word', colour: KINDS.word },
    { title: 'Author', colour: KINDS.author },
  ],
};

/** A word that is common here, but not among the few that every title has. Long ones say more. */
async function firstText(graph: Graph, signal: AbortSignal): Promise<string> {
  const common = await graph.find('word:', { limit: 12, signal });
  return greatest(common.slice(-7), ({ label }) => label.length)?.label ?? '';
}

function leadOf({ terms }: SearchAnswer): string {
  if (terms.length === 0) return 'Search for';
  return terms.every(({ type }) => type === 'author') ? 'Papers near' : 'Papers on';
}

/** The words of a search are several nodes, of a directed graph. */
export const canSearchBy = (name: MeasureName): boolean =>
  Boolean(measures[name].takesSets) && !measures[name].needsUndirected;

interface Search {
  text?: string;
  /** Absent for the one that suits the words. */
  measure?: MeasureName;
  /** Those with which the measure was chosen in Best measure. */
  options?: MeasureSettings;
}

/** Which papers are closest to these words and authors? */
export function SearchView({ graph }: { graph: Graph }) {
  const store = useStore();
  const [data, update] = useViewData<Search>('search', {
    text: store.opened.value?.input.words,
  });
  const options = {
    ...data.options,
    measure: data.measure,
    k: store.question.value.values.k as number | undefined,
    precision: precisionToShow(data.options?.method ?? 'push'),
  };
  const query = useQuery<SearchAnswer & { text: string }>(
    graph,
    [data.text, options],
    async ({ signal }) => {
      const text = data.text ?? (await firstText(graph, signal));
      return { ...(await graph.search(text, { ...options, signal, trace: true })), text };
    },
  );
  const answer = query.shown?.answer;
  const trace = answer?.trace;
  const text = String(data.text ?? answer?.text ?? '');
  const replay = useReplay(trace?.rounds);
  const lit = useSignal<string>();
  const { edges, directed } = graph.summary;
  const appearance = useAppearance(graph, trace?.picture.nodes);
  const list = useRankedList(answer, { ...appearance, paint: undefined });
  const ranks = useMemo(
    () => new Map(list?.results.map((result) => [result.node, result])),
    [list],
  );
  useListExport(query.stale ? undefined : list);
  const offered = (Object.keys(measures) as MeasureName[]).filter(canSearchBy);
  const isBlank = answer?.terms.length === 0 && query.task.status.value.phase === 'done';

  const addTerm = (term: string) => update({ text: `${text} ${term}`.trim() });

  function pick(id: string): void {
    lit.value = undefined;
    const node = trace?.picture.nodes.find(({ node }) => node === id);
    if (node && node.type !== 'paper') addTerm(node.label);
    else store.ask({ ...askAbout(id), view: 'nearest', type: 'paper' });
  }

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Headline
            lead={answer ? leadOf(answer) : 'Search for'}
            nodes={[answer?.terms.map((term) => term.text).join(', ') || 'papers']}
          />
          <SearchBox text={text} answer={answer} onChange={(text) => update({ text })} />
          <Suggestions words={answer?.suggestions ?? []} onAdd={addTerm} />
          <div class="measure-row" data-control="measure">
            <SelectField<MeasureName | ''>
              label="Measure"
              value={data.measure ?? ''}
              choices={[
                ['', 'Automatic'],
                ...offered.map(
                  (name) =>
                    [name, titleOf(name, name === data.measure ? data.options : {})] as const,
                ),
              ]}
              onChange={(measure) => update({ measure: measure || undefined, options: undefined })}
            />
            <ParameterField name="k" />
          </div>
          {isBlank ? (
            <div class="outcome" data-phase="done">
              <p>Type words from titles, names of authors, or both.</p>
            </div>
          ) : (
            <Outcome query={query} edges={edges} replaying={replay.replaying} />
          )}
        </>
      }
      figure={
        trace && (
          <>
            <Neighbourhood
              trace={trace}
              round={replay.round}
              directed={directed}
              lit={lit}
              paint={paint}
              nameOf={appearance.nameOf}
              ranks={replay.replaying ? undefined : ranks}
              guide="Click a word or an author to add it."
              onPick={pick}
            />
            <Replay replay={replay} edges={edges} />
          </>
        )
      }
      table={list && <Papers list={list} lit={lit} onPick={pick} />}
    />
  );
}
