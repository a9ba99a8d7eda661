import type { Graph, NodeQuery, PairScore } from 'nearwalk';
import { chooseMeasure, optionsOf } from '../../../wasm/contract/stored/view-state.js';
import { isAtCeiling } from '../../../wasm/contract/wording/ceiling.js';
import { describeCeiling } from '../../../wasm/contract/wording/reasons.js';
import { Replay, useReplay } from '../../answer/ranking/Replay.js';
import { finalAnswer, useQuery } from '../../answer/use-query.js';
import { Folds } from '../../controls/Folds.js';
import { Icon } from '../../controls/Icon.js';
import { MeasureControls } from '../../question/measure/MeasureControls.js';
import { NodeSearch } from '../../question/nodes/NodeSearch.js';
import { QuerySearch } from '../../question/nodes/QuerySearch.js';
import { useLabels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { useIsEmbedded, useShows } from '../../workspace/host.js';
import { useLookup } from '../../workspace/use-request.js';
import { Heading, Names } from '../stage/Headline.js';
import { Outcome } from '../stage/Outcome.js';
import { Stage } from '../stage/Stage.js';
import { Convergence } from './bounds/Convergence.js';
import { Facts } from './Facts.js';
import { LargeScore } from './LargeScore.js';
import { PairPicture } from './PairPicture.js';
import { ScoreTable } from './ScoreTable.js';
import { type Pair, usePair } from './use-pair.js';
import './PairView.css';

/** How close are these two? */
export function PairView({ graph }: { graph: Graph }) {
  const pair = usePair(graph);
  if (!pair) return <Stage stale question={null} figure={null} />;
  return <Comparison graph={graph} pair={pair} />;
}

function Comparison({ graph, pair }: { graph: Graph; pair: Pair }) {
  const store = useStore();
  const question = store.question.value;
  const { target, reversed, sides } = pair;
  const options = optionsOf(question, 'pair');
  const query = useQuery<PairScore>(graph, [sides, options], (controls) =>
    graph.between(...sides, { ...options, ...controls, trace: true }),
  );
  const answer = query.shown?.answer;
  const trace = answer?.trace;
  const replay = useReplay(trace?.rounds);
  const labelOf = useLabels(graph, trace?.picture.nodes);
  const isEmbedded = useIsEmbedded();
  const hasFacts = useShows('card');
  const { replaying } = replay;
  const { edges, directed } = graph.summary;
  const hops = useLookup(graph, sides, (signal) => {
    const [a, b] = sides;
    const count = async (from: NodeQuery, to: NodeQuery) =>
      (await graph.between(from, to, { measure: 'hops', signal })).score;
    return Promise.all(directed ? [count(a, b), count(b, a)] : [count(a, b)]);
  }).value;
  const ceiling =
    answer && !query.stale && !replaying && isAtCeiling(answer, question)
      ? describeCeiling(answer.measure, question.values, hops)
      : undefined;

  const status = query.task.status.value;
  const targetAtFault = status.phase === 'failed' && status.error.message.includes(`"${target}"`);
  const inOrder = <Item,>(items: Item[]) => (reversed ? items.toReversed() : items);
  const [from, to] = inOrder([question.nodes.map(labelOf), [labelOf(target)]]);
  const searches = inOrder([
    <QuerySearch
      key="query"
      graph={graph}
      labelOf={labelOf}
      label={reversed ? 'To' : 'From'}
      named
    />,
    <NodeSearch
      key="target"
      graph={graph}
      label={reversed ? 'From' : 'To'}
      chosen={labelOf(target)}
      onPick={(node, match) => {
        labelOf.learn(match);
        pair.setTarget(node);
      }}
    />,
  ]);

  const solver = answer && trace && (
    <>
      {trace.rounds.length === 1 && answer.converged && answer.connected && (
        <p class="pair-note hint" data-control="bounds">
          This method gave the score in one round, so there are no bounds to watch.
        </p>
      )}
      {trace.rounds.length > 1 && Number.isFinite(answer.score) && answer.work > 0 && (
        <>
          <Convergence pair={answer} rounds={trace.rounds} round={replay.round} />
          <Replay replay={replay} edges={edges} />
        </>
      )}
    </>
  );

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Heading>
            <span>From</span> <Names labels={from} /> <span>to</span> <Names labels={to} bare />
          </Heading>
          <div class="pair-sides" data-control="search">
            {searches}
            <button
              type="button"
              class="button square"
              aria-label="Swap the two"
              title="Swap the two"
              onClick={pair.swap}
            >
              <Icon name="swap" />
            </button>
          </div>
          <MeasureControls kind="pair" methodInSight />
          <Outcome
            query={query}
            edges={edges}
            replaying={replaying}
            verdict={ceiling && `${ceiling.cause}.`}
            onSuggestion={targetAtFault ? pair.setTarget : undefined}
          >
            {answer && !query.stale && (
              <LargeScore
                pair={answer}
                round={trace?.rounds[replay.round] ?? answer}
                words={ceiling?.title}
              />
            )}
          </Outcome>
          {ceiling && (
            <p data-control="measure">
              <button
                type="button"
                class="link"
                onClick={() => store.ask(chooseMeasure(question, 'affinity'))}
              >
                Use a measure {ceiling.lacksPath ? 'that ignores directions' : 'with no horizon'}
              </button>
            </p>
          )}
        </>
      }
      figure={
        answer &&
        trace && (
          <>
            {hasFacts && (
              <Facts {...{ graph, target, labelOf }} isScored={Boolean(finalAnswer(query))} />
            )}
            <PairPicture
              nameOf={labelOf}
              pair={answer}
              picture={trace.picture}
              target={target}
              directed={directed}
              mirrored={reversed}
              hops={hops}
              onPick={pair.setTarget}
            />
            {isEmbedded ? (
              solver
            ) : (
              <div class="pair-solver">
                <Folds
                  folds={[
                    {
                      name: 'solver',
                      title: 'How the score was found',
                      content: <div>{solver}</div>,
                    },
                  ]}
                />
              </div>
            )}
          </>
        )
      }
      table={
        <ScoreTable
          graph={graph}
          sides={sides}
          hops={hops}
          chosen={question.measure}
          answer={query.stale ? undefined : answer}
          several={question.nodes.length > 1}
          onChoose={(measure) => store.ask(chooseMeasure(question, measure))}
        />
      }
    />
  );
}
