import { useSignal } from '@preact/signals';
import type { Graph, Ranking } from 'nearwalk';
import { useRef } from 'preact/hooks';
import { Neighbourhood } from '../../picture/Neighbourhood.js';
import { MeasureControls } from '../../question/MeasureControls.js';
import { NodeSearch } from '../../question/NodeSearch.js';
import { RankingTable } from '../../ranking/RankingTable.js';
import { Replay, useReplay } from '../../ranking/Replay.js';
import { useStore } from '../../state/context.js';
import { useQuery } from '../../state/use-query.js';
import { optionsOf } from '../../state/view-state.js';
import { Headline } from './Headline.js';
import { Outcome } from './Outcome.js';
import './NearestView.css';

/** Which nodes are closest to this one? */
export function NearestView({ graph }: { graph: Graph }) {
  const store = useStore();
  const { nodes } = store.state.value;
  const options = optionsOf(store.state.value, 'ranking');
  const query = useQuery<Ranking>(graph, [nodes, options], (controls) =>
    graph.nearest(nodes[0], { ...options, ...controls, trace: true }),
  );
  const ranking = query.shown?.answer;
  const trace = ranking?.trace;
  const replay = useReplay(trace?.rounds);
  const lit = useSignal<string>();
  const heading = useRef<HTMLHeadingElement>(null);

  function ask(node: string): void {
    lit.value = undefined;
    store.update({ nodes: [node] });
  }

  return (
    <div class="nearest" data-stale={query.stale}>
      <div class="nearest-question">
        <Headline nodes={nodes} picture={trace?.picture} heading={heading} />
        <NodeSearch graph={graph} label="Find a node" onPick={ask} />
        <MeasureControls kind="ranking" />
        <Outcome
          query={query}
          edges={graph.summary.edges}
          replaying={replay.round < replay.rounds.length - 1}
        />
      </div>
      <div class="nearest-figure">
        {trace && (
          <>
            <Neighbourhood
              trace={trace}
              round={replay.round}
              directed={graph.summary.directed}
              lit={lit}
              onPick={ask}
            />
            <Replay replay={replay} edges={graph.summary.edges} />
          </>
        )}
      </div>
      <div class="nearest-table">
        {ranking && (
          <RankingTable
            ranking={ranking}
            round={trace?.rounds[replay.round] ?? ranking}
            others={graph.summary.nodes - nodes.length}
            lit={lit}
            onPick={(node) => {
              // The row that has the focus is about to go.
              heading.current?.focus();
              ask(node);
            }}
          />
        )}
      </div>
    </div>
  );
}
