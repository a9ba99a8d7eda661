import { useSignal } from '@preact/signals';
import type { Graph, Ranking } from 'nearwalk';
import { useRef } from 'preact/hooks';
import {
  askAbout,
  listOptionsOf,
  queryOf,
  toggleNode,
} from '../../../wasm/contract/stored/view-state.js';
import { useRanksBefore } from '../../edit/use-ranks-before.js';
import { filterFold } from '../../question/filters.js';
import { MeasureControls } from '../../question/MeasureControls.js';
import { QuerySearch } from '../../question/QuerySearch.js';
import { RankingTable } from '../../ranking/RankingTable.js';
import { useReplay } from '../../ranking/Replay.js';
import { useStore } from '../../state/context.js';
import { useLabels } from '../../state/use-labels.js';
import { useQuery } from '../../state/use-query.js';
import { Headline } from '../stage/Headline.js';
import { Outcome } from '../stage/Outcome.js';
import { Stage } from '../stage/Stage.js';
import { NearestFigure } from './NearestFigure.js';

/** Which nodes are closest to this one, or to these? */
export function NearestView({ graph }: { graph: Graph }) {
  const store = useStore();
  const state = store.state.value;
  const { nodes } = state;
  const options = listOptionsOf(state);
  const question = [queryOf(state), options] as const;
  const query = useQuery<Ranking>(graph, question, (controls) =>
    graph.nearest(question[0], { ...options, ...controls, trace: true }),
  );
  const ranking = query.shown?.answer;
  const trace = ranking?.trace;
  const replay = useReplay(trace?.rounds);
  const labelOf = useLabels(graph, trace?.picture.nodes);
  const lit = useSignal<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  const ranged = options.within !== undefined;
  const before = useRanksBefore(query, question);
  const replaying = replay.round < replay.rounds.length - 1;

  function pick(node: string, { shiftKey }: MouseEvent): void {
    lit.value = undefined;
    store.update(shiftKey ? toggleNode(state, node) : askAbout(node));
  }

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Headline nodes={nodes} labelOf={labelOf} heading={heading} />
          <QuerySearch graph={graph} labelOf={labelOf} />
          <MeasureControls
            kind="ranking"
            folds={[filterFold(store, graph, { range: true })]}
            ranged={ranged}
          />
          <Outcome
            query={query}
            edges={graph.summary.edges}
            replaying={replaying}
            ranged={ranged}
          />
        </>
      }
      figure={trace && <NearestFigure {...{ graph, trace, replay, lit, labelOf }} onPick={pick} />}
      table={
        ranking && (
          <RankingTable
            ranking={ranking}
            round={trace?.rounds[replay.round] ?? ranking}
            others={graph.summary.nodes - nodes.length}
            filtered={options.excludeNeighbors || options.type !== undefined}
            lit={lit}
            before={replaying ? undefined : before}
            onPick={(node, event) => {
              // The row that has the focus is about to go.
              heading.current?.focus();
              pick(node, event);
            }}
          />
        )
      }
    />
  );
}
