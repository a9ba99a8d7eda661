import { groups } from 'd3-array';
import {
  type Graph,
  type MeasureName,
  measures,
  NearwalkError,
  type NodeQuery,
  type PairScore,
} from 'nearwalk';
import { useRef } from 'preact/hooks';
import { isAtCeiling } from '../../../wasm/contract/wording/ceiling.js';
import { describeCeiling } from '../../../wasm/contract/wording/reasons.js';
import { scoreFormat } from '../../../wasm/contract/wording/scores.js';
import { Bounds } from '../../answer/ranking/Bounds.js';
import { useSize } from '../../controls/use-size.js';
import { measuresFor } from '../../question/measure/MeasureField.js';
import { useStore } from '../../workspace/context.js';
import { type Score, useAllScores } from './use-all-scores.js';
import './ScoreTable.css';

interface Props {
  graph: Graph;
  sides: readonly [NodeQuery, NodeQuery];
  /** Of the way out and the way back, once they are known. */
  hops?: readonly number[];
  chosen: MeasureName;
  /** The view's answer under the chosen measure, which its row then repeats. */
  answer?: PairScore;
  /** Whether one side is several nodes. */
  several: boolean;
  onChoose(measure: MeasureName): void;
}

function describeRefusal(error: Error, takesOne: boolean): string {
  if (error instanceof NearwalkError && error.code === 'needs-undirected') return 'undirected only';
  if (error instanceof NearwalkError && error.limit !== undefined) return 'alpha too large';
  return takesOne ? 'one node only' : 'no answer';
}

function Value({
  pair,
  error,
  takesOne,
  hops,
}: Score & Pick<Props, 'hops'> & { takesOne: boolean }) {
  const question = useStore().question.value;
  if (error) return <span class="hint">{describeRefusal(error, takesOne)}</span>;
  if (!pair) return <span class="hint">…</span>;
  if (isAtCeiling(pair, question)) {
    const { title } = describeCeiling(pair.measure, question.values, hops);
    return <span class="hint">{title.toLowerCase()}</span>;
  }
  const write = scoreFormat([pair.score]);
  if (pair.guarantee === 'none') return <>about {write(pair.score)}</>;
  return pair.converged ? write(pair.score) : <Bounds interval={pair} write={write} />;
}

/** The pair under every measure. A score that is not settled shows as its bounds. */
export function ScoreTable({ graph, sides, hops, chosen, answer, several, onChoose }: Props) {
  const box = useRef<HTMLDivElement>(null);
  // A table that the element hides has no size, and then costs nothing.
  const all = useAllScores(graph, sides, useSize(box) !== undefined);
  const { phase } = all.task.status.value;
  const names = measuresFor('pair');
  const left = names.filter((name) => !all.scores[name]?.final).length;
  return (
    <div ref={box} class="scores" data-phase={phase}>
      <table>
        <caption class="visually-hidden">The pair’s score under every measure</caption>
        {groups(names, (name) => measures[name].family).map(([family, members]) => (
          <tbody key={family}>
            <tr>
              <th scope="rowgroup" colSpan={2}>
                {family}
              </th>
            </tr>
            {members.map((name) => (
              <tr key={name} data-measure={name}>
                <th scope="row">
                  <button
                    type="button"
                    aria-current={name === chosen}
                    title={measures[name].description}
                    onClick={() => onChoose(name)}
                  >
                    {measures[name].title}
                  </button>
                </th>
                <td>
                  <Value
                    {...(name === chosen && answer ? { pair: answer } : all.scores[name])}
                    hops={hops}
                    takesOne={several && !measures[name].takesSets}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      {left > 0 && phase !== 'idle' && (
        <p class="scores-status hint">
          {left} of {names.length} not settled.{' '}
          <button
            type="button"
            class="link"
            onClick={phase === 'running' ? all.task.cancel : all.resume}
          >
            {phase === 'running' ? 'Stop' : 'Go on'}
          </button>
        </p>
      )}
    </div>
  );
}
