import { type Graph, measures } from 'nearwalk';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { NodeSearch } from '../../question/nodes/NodeSearch.js';
import { useStore } from '../../state/context.js';
import { useLabels } from '../../state/use-labels.js';
import { useQuery } from '../../state/use-query.js';
import { TargetField } from '../map/TargetField.js';
import { useWholeGraph } from '../map/WholeGraph.js';
import { Headline } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { Status } from '../stage/Status.js';
import { runWalks, type Walked } from './run-walks.js';
import { Walkers } from './Walkers.js';

/** What do random walkers do? With a target they stop there, or for `commute` come back. */
export function WalkView({ graph }: { graph: Graph }) {
  const store = useStore();
  const state = store.state.value;
  const [start] = state.nodes;
  const goal = state.target === start ? undefined : state.target;
  const { seed = 1, horizon = 10 } = state.values;
  const trip = {
    start,
    goal,
    back: state.measure === 'commute',
    seed: Number(seed),
    horizon: Number(horizon),
  };
  const query = useQuery<Walked>(graph, trip, ({ signal }) => runWalks(graph, trip, signal));
  const answer = query.shown?.answer;
  const whole = useWholeGraph(graph);
  const labelOf = useLabels(graph, whole?.nodes);
  const expected =
    answer && 'score' in answer
      ? { score: answer.score, title: measures[answer.measure].title }
      : undefined;

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Headline nodes={[start]} labelOf={labelOf} lead="Walkers from" />
          <div data-control="search">
            <NodeSearch
              graph={graph}
              label="From"
              chosen={labelOf(start)}
              onPick={(node) => store.update(askAbout(node))}
            />
          </div>
          <TargetField
            graph={graph}
            chosen={goal && labelOf(goal)}
            placeholder="Give them a goal"
          />
          <Status query={query} busy="Walking…">
            At each step, every walker follows one of its node’s edges at random.
          </Status>
        </>
      }
      figure={
        whole &&
        answer && <Walkers whole={whole} run={answer.run} labelOf={labelOf} expected={expected} />
      }
    />
  );
}
