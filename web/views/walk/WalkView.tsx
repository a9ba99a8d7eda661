import { type Graph, measures } from 'nearwalk';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { useQuery } from '../../answer/use-query.js';
import { NodeSearch } from '../../question/nodes/NodeSearch.js';
import { useLabels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { TargetField } from '../map/TargetField.js';
import { useWholeGraph } from '../map/WholeGraph.js';
import { Headline } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { Status } from '../stage/Status.js';
import { runWalks, type Walked, walksBack } from './run-walks.js';
import { Walkers } from './Walkers.js';

/** What do random walkers do? With a target they stop there, or come back. */
export function WalkView({ graph }: { graph: Graph }) {
  const store = useStore();
  const question = store.question.value;
  const [start] = question.nodes;
  const goal = question.target === start ? undefined : question.target;
  const { seed = 1, horizon = 10 } = question.values;
  const trip = {
    start,
    goal,
    back: walksBack(question.measure),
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
              onPick={(node) => store.ask(askAbout(node))}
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
