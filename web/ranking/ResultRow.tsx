import type { Signal } from '@preact/signals';
import type { Result } from 'nearwalk';
import type { ScoreFormat } from '../../wasm/contract/wording/scores.js';
import type { Axis } from './axis.js';
import { Bounds } from './Bounds.js';
import { IntervalBar } from './IntervalBar.js';
import { Move } from './Move.js';

interface Props {
  result: Result;
  rank: number;
  axis: Axis;
  write: ScoreFormat;
  lit: Signal<string | undefined>;
  /** Its rank before the last edit: null if it was not listed, absent if there was no edit. */
  before?: number | null;
  onPick(node: string, event: MouseEvent): void;
}

export function ResultRow({ result, rank, axis, write, lit, before, onPick }: Props) {
  const { node, label, score, lower, upper } = result;
  const light = () => {
    lit.value = node;
  };
  const dim = () => {
    lit.value = undefined;
  };
  return (
    <tr data-node={node} data-lit={lit.value === node} onPointerEnter={light} onPointerLeave={dim}>
      <td class="ranking-rank">
        <span>{rank}</span>
      </td>
      <th scope="row">
        <div>
          <button
            type="button"
            title={`Ask from ${label}`}
            onClick={(event) => onPick(node, event)}
            onFocus={light}
            onBlur={dim}
          >
            <bdi>{label}</bdi>
          </button>
          {before !== undefined && <Move from={before} to={rank} />}
        </div>
      </th>
      <td class="ranking-bar">
        <IntervalBar axis={axis} lower={lower} upper={upper} score={score} />
      </td>
      <td class="ranking-score">
        {write(score)} <Bounds interval={result} write={write} />
      </td>
    </tr>
  );
}
