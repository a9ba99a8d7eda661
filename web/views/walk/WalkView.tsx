import { type Graph, measures, type PairScore, type Ranking } from 'nearwalk';
import { NodeSearch } from '../../question/NodeSearch.js';
import { useStore } from '../../state/context.js';
import { useLabels } from '../../state/use-labels.js';
import { useQuery } from '../../state/use-query.js';
import { askAbout } from '../../state/view-state.js';
import { TargetField } from '../map/TargetField.js';
import { MOST_NODES, useWhole } from '../map/use-whole.js';
import { Headline } from '../nearest/Headline.js';
import { Stage } from '../Stage.js';
import { Status } from '../Status.js';
import { type Run, Walkers } from './Walkers.js';
import { MOST_STEPS, simulate } from './walks.js';

/** What do random walkers do? With a target they stop there, or for `commute` come back. */
export function WalkView({ graph }: { graph: Graph }) {
  const store = useStore();
  const { nodes, target, measure: chosen, values } = store.state.value;
  const [start] = nodes;
  const goal = target === start ? undefined : target;
  const measure = chosen === 'commute' ? chosen : 'hitting';
  const { directed } = graph.summary;
  const { seed = 1, horizon = 10 } = values;

  // Its answer is the exact time where there is one, and its picture has the edges' weights.
  const question = [start, goal, measure, seed, horizon];
  const query = useQuery<(Ranking | PairScore) & { run: Run }>(
    graph,
    question,
    async ({ signal }) => {
      const [reach, time, [end]] = await Promise.all([
        graph.nearest(start, { measure: 'hops', k: MOST_NODES, trace: true, signal }),
        goal && !directed ? graph.between(start, goal, { measure, signal }) : undefined,
        goal ? graph.describe(goal) : [],
      ]);
      const picture = reach.trace?.picture as Run['picture'];
      const goals = end
        ? [end.node, picture.nodes[0].node].slice(0, measure === 'commute' ? 2 : 1)
        : [];
      const walks = simulate(picture, {
        goals: goals.map((own) => picture.nodes.findIndex(({ node }) => node === own)),
        steps: end ? MOST_STEPS : Math.min(MOST_STEPS, Math.max(1, Number(horizon) || 1)),
        seed: Number(seed),
        directed,
      });
      return { ...(time ?? reach), run: { picture, walks, goals } };
    },
  );
  const answer = query.shown?.answer;
  const whole = useWhole(graph);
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
          <TargetField graph={graph} chosen={goal && labelOf(goal)} />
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
