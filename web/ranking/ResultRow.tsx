import type { Signal } from '@preact/signals';
import type { Result } from 'nearwalk';
import type { ScoreFormat } from '../text/numbers.js';
import type { Axis } from './axis.js';
import { IntervalBar } from './IntervalBar.js';

interface Props {
  result: Result;
  rank: number;
  axis: Axis;
  write: ScoreFormat;
  lit: Signal<string | undefined>;
  onPick(node: string): void;
}

export function ResultRow({ result, rank, axis, write, lit, onPick }: Props) {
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
        <button
          type="button"
          title={`Ask from ${label}`}
          onClick={() => onPick(node)}
          onFocus={light}
          onBlur={dim}
        >
          <bdi>{label}</bdi>
        </button>
      </th>
      <td class="ranking-bar">
        <IntervalBar axis={axis} lower={lower} upper={upper} score={score} />
      </td>
      <td class="ranking-score">
        {write(score)}{' '}
        <small>
          {write(lower, 'down')}–<wbr />
          {write(upper, 'up')}
        </small>
      </td>
    </tr>
  );
}
