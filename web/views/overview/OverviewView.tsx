import { type Signal, useSignal } from '@preact/signals';
import { type Graph, measures, type Overview, type Ranking } from 'nearwalk';
import { useEffect, useMemo } from 'preact/hooks';
import type { RankedList } from '../../../wasm/contract/ranked-list.js';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import { askAbout, hasFilters } from '../../../wasm/contract/stored/view-state.js';
import { formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import type { Paint } from '../../answer/picture/scene.js';
import { RankingTable } from '../../answer/ranking/RankingTable.js';
import { Replay, useReplay } from '../../answer/ranking/Replay.js';
import { useListExport, useRankedList } from '../../answer/ranking/use-ranked-list.js';
import { useAppearance } from '../../answer/use-appearance.js';
import { finalAnswer, shareDone, useQuery } from '../../answer/use-query.js';
import { Busy } from '../../controls/Busy.js';
import { Folds } from '../../controls/Folds.js';
import { Notice } from '../../controls/Notice.js';
import { appearanceFold } from '../../question/attributes/appearance-fold.js';
import { FilterNote } from '../../question/FilterNote.js';
import { filterFold } from '../../question/filters.js';
import { listsOwnKind } from '../../question/kinds.js';
import { MeasureControls } from '../../question/measure/MeasureControls.js';
import { QuerySearch } from '../../question/nodes/QuerySearch.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import { MapView } from '../map/MapView.js';
import { ScoreMap } from '../map/ScoreMap.js';
import { EmptyList } from '../nearest/EmptyList.js';
import { useRanking } from '../nearest/use-ranking.js';
import { Heading, Names } from '../stage/Headline.js';
import { Outcome } from '../stage/Outcome.js';
import { Stage } from '../stage/Stage.js';
import { GroupMap } from './GroupMap.js';
import { groupColour } from './group-paint.js';
import { GroupList, HubList } from './Lists.js';
import { MOST_ON_MAP, useMap } from './use-map.js';
import './OverviewView.css';

const LISTS = { groups: 'Groups', hubs: 'Hubs', closest: 'Closest' };

function describeParts(
  { components, componentSizes, groups, modularity }: Overview,
  nodes: number,
) {
  const parts =
    components === 1
      ? 'All in one piece'
      : `${plural(components, 'separate piece')}, with ${formatShare(componentSizes[0] / nodes)} of the nodes in the largest`;
  return `${parts}. ${plural(groups.length, 'group')}, at a modularity of ${modularity.toFixed(2)}.`;
}

interface NodeMapProps {
  graph: Graph;
  overview: Overview;
  ranking: Ranking;
  list?: RankedList;
  round: number;
  lit: Signal<string | undefined>;
}

/** Every node, coloured by its group unless another attribute is chosen. */
function NodeMap({ graph, overview, ranking, list, round, lit }: NodeMapProps) {
  const whole = useMap(graph);
  const { paint, nameOf } = useAppearance(graph, whole?.nodes);
  const byGroup = useMemo(
    (): Paint => ({ colourOf: ({ group }) => groupColour(overview, group), legend: [] }),
    [overview],
  );
  const leaders = useMemo(() => overview.groups.map(({ leaders }) => leaders[0].node), [overview]);
  if (!whole?.settled) return <p class="overview-waiting hint">Laying out the map…</p>;
  return (
    <ScoreMap
      {...{ whole, list, round, lit, nameOf, leaders }}
      answer={ranking}
      paint={paint ?? byGroup}
      zoomable
    />
  );
}

function WholeGraphOverview({ graph }: { graph: Graph }) {
  const store = useStore();
  const question = store.question.value;
  const { nodes, edges } = graph.summary;
  const hasEveryNode = nodes <= MOST_ON_MAP;
  const more = { trace: true, pictureNodes: hasEveryNode ? MOST_ON_MAP : undefined };
  const [query] = useRanking(graph, question, more);
  // It is asked for second, so that it never delays the answer.
  const grouping = useQuery<Overview>(graph, 'overview', (controls) => graph.overview(controls));
  const overview = grouping.shown?.answer;
  const ranking = query.shown?.answer;
  const replay = useReplay(ranking?.trace?.rounds);
  const { replaying } = replay;
  const named = ranking?.trace?.picture.nodes.slice(0, 200) ?? [];
  const appearance = useAppearance(graph, [...named, ...(ranking?.results ?? [])]);
  const labelOf = appearance.nameOf;
  // A map lights its results in one colour.
  const ranked = useRankedList(ranking, { ...appearance, paint: undefined }, replay.round);
  useListExport(query.stale ? undefined : ranked);
  const lit = useSignal<string>();
  const [{ list }, update] = useViewData('map', { list: 'groups' });
  const status = grouping.task.status.value;
  const coloured = question.colorBy === undefined || !hasEveryNode;

  // An answer that came before the groups were found cannot say how much of each it read.
  const lacksGroups =
    status.phase === 'done' &&
    query.task.status.value.phase === 'done' &&
    !query.stale &&
    !ranking?.trace?.groups;
  useEffect(() => {
    if (lacksGroups) query.restart();
  }, [lacksGroups]);

  const closest = ranking && ranked && (
    <>
      <MeasureControls kind="ranking" />
      <RankingTable
        {...{ ranking, lit, appearance }}
        list={ranked}
        others={nodes - question.nodes.length}
        filtered={hasFilters(question) || listsOwnKind(graph, question)}
        onPick={(node) => store.ask(askAbout(node))}
      />
    </>
  );

  return (
    <Stage
      class="overview"
      stale={false}
      question={
        <>
          <div>
            <Heading>
              <span>Map with</span> <Names labels={question.nodes.map(labelOf)} />
            </Heading>
            <p class="overview-facts hint">{overview && describeParts(overview, nodes)}</p>
          </div>
          <QuerySearch graph={graph} labelOf={labelOf} />
          <Folds
            folds={[
              filterFold(store, graph, { range: false }),
              appearanceFold(store, graph, { table: false }),
            ]}
          />
          <FilterNote {...{ graph, question }} />
          <Outcome {...{ query, edges, replaying }}>
            <p class="hint">
              The closest by {measures[question.measure].title.toLowerCase()} are lit.
            </p>
          </Outcome>
          <EmptyList {...{ graph, question }} ranking={finalAnswer(query)} />
        </>
      }
      figure={
        <div class="overview-map" data-phase={status.phase}>
          {!overview && status.phase === 'running' && (
            <Busy
              text="Finding the groups…"
              share={shareDone(grouping)}
              onCancel={grouping.task.cancel}
            />
          )}
          {status.phase === 'cancelled' && (
            <button type="button" class="button" onClick={grouping.restart}>
              Find the groups
            </button>
          )}
          {status.phase === 'failed' && (
            <Notice title="The groups could not be found." message={status.error.message} />
          )}
          {overview && !hasEveryNode && <GroupMap {...{ overview, ranking, lit, labelOf }} />}
          {overview && hasEveryNode && ranking && (
            <>
              <NodeMap {...{ graph, overview, ranking, lit }} list={ranked} round={replay.round} />
              <Replay replay={replay} edges={edges} />
            </>
          )}
        </div>
      }
      table={
        <div class="overview-lists">
          <nav class="sibling-views" aria-label="Lists" data-control="lists">
            {Object.entries(LISTS).map(([name, title]) => (
              <button
                key={name}
                type="button"
                aria-current={name === list}
                onClick={() => update({ list: name })}
              >
                {title}
              </button>
            ))}
          </nav>
          {list === 'closest' && closest}
          {list === 'hubs' && overview && <HubList {...{ overview, lit, coloured, labelOf }} />}
          {list === 'groups' && overview && (
            <GroupList {...{ overview, ranking, lit, coloured, labelOf }} />
          )}
        </div>
      }
    />
  );
}

/** What does the whole graph look like, and where in it is the answer? */
export function OverviewView({ graph }: { graph: Graph }) {
  const { target } = useStore().question.value;
  const scoresOneNode = target !== undefined && graph.summary.nodes <= MOST_NODES;
  return scoresOneNode ? <MapView graph={graph} /> : <WholeGraphOverview graph={graph} />;
}
