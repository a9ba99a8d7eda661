import { useSignal } from '@preact/signals';
import type { Graph, PairScore, Ranking } from 'nearwalk';
import {
  askAbout,
  hasFilters,
  optionsOf,
  queryOf,
} from '../../../wasm/contract/stored/view-state.js';
import { RankingTable } from '../../answer/ranking/RankingTable.js';
import { Replay, useReplay } from '../../answer/ranking/Replay.js';
import { useListExport, useRankedList } from '../../answer/ranking/use-ranked-list.js';
import { useAppearance } from '../../answer/use-appearance.js';
import { finalAnswer, useQuery } from '../../answer/use-query.js';
import { FilterNote } from '../../question/FilterNote.js';
import { kindToList, listsOwnKind } from '../../question/kinds.js';
import { MeasureControls } from '../../question/measure/MeasureControls.js';
import { QuerySearch } from '../../question/nodes/QuerySearch.js';
import { useStore } from '../../workspace/context.js';
import { EmptyList } from '../nearest/EmptyList.js';
import { useListOptions } from '../nearest/use-ranking.js';
import { Headline } from '../stage/Headline.js';
import { Outcome } from '../stage/Outcome.js';
import { Stage } from '../stage/Stage.js';
import { ScoreMap } from './ScoreMap.js';
import { TargetField } from './TargetField.js';
import { useWholeGraph } from './WholeGraph.js';

/** The boundary's bounds start narrow enough for one axis to show every round whole. */
const everyResult = ({ trace }: Ranking) => trace?.rounds.flatMap(({ results }) => results);

/** Where in the graph are the close nodes? With a target, only that node is scored. */
export function MapView({ graph }: { graph: Graph }) {
  const store = useStore();
  const question = store.question.value;
  const { nodes } = question;
  const target = nodes.includes(question.target ?? '') ? undefined : question.target;
  const from = queryOf(question);
  const listOptions = useListOptions(question);
  const options = target ? optionsOf(question, 'pair') : listOptions;
  const ownKind = listsOwnKind(graph, question);
  const request = [from, target, options, ownKind];
  const query = useQuery<Ranking | PairScore>(graph, request, async (controls) => {
    const all = { ...options, ...controls, trace: true };
    if (target) return graph.between(from, target, all);
    return graph.nearest(from, { ...all, type: await kindToList(graph, question) });
  });
  const answer = query.shown?.answer;
  const ranking = answer && 'results' in answer ? answer : undefined;
  const replay = useReplay(answer?.trace?.rounds);
  const whole = useWholeGraph(graph);
  const lit = useSignal<string>();
  const appearance = useAppearance(graph, whole?.nodes);
  const { nameOf: labelOf, paint } = appearance;
  // A map lights its results in one colour.
  const list = useRankedList(ranking, { ...appearance, paint: undefined }, replay.round);
  useListExport(query.stale ? undefined : list);
  const { edges } = graph.summary;

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Headline nodes={nodes} labelOf={labelOf} lead={target && 'From'} />
          <QuerySearch graph={graph} labelOf={labelOf} label="From" named />
          <TargetField
            graph={graph}
            chosen={target && labelOf(target)}
            placeholder="Score one node only"
          />
          <MeasureControls kind={target ? 'pair' : 'ranking'} />
          {!target && <FilterNote {...{ graph, question }} />}
          <Outcome query={query} edges={edges} replaying={replay.replaying} />
          <EmptyList {...{ graph, question }} ranking={finalAnswer(query) && ranking} />
        </>
      }
      figure={
        whole &&
        answer && (
          <>
            <ScoreMap
              {...{ whole, answer, list, target, lit, paint }}
              nameOf={labelOf}
              round={replay.round}
            />
            <Replay replay={replay} edges={edges} />
          </>
        )
      }
      table={
        ranking &&
        list && (
          <RankingTable
            {...{ list, ranking, appearance }}
            fitted={ranking.method === 'hybrid' ? everyResult(ranking) : undefined}
            others={graph.summary.nodes - nodes.length}
            filtered={hasFilters(question) || ownKind}
            lit={lit}
            onPick={(node) => store.ask(askAbout(node))}
          />
        )
      }
    />
  );
}
