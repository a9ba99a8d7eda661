import type { Signal } from '@preact/signals';
import type { Ranked } from '../../../wasm/contract/ranked-list.js';
import { formatRank } from '../../../wasm/contract/wording/lists.js';
import type { ScoreFormat } from '../../../wasm/contract/wording/scores.js';
import { lighting } from '../picture/lighting.js';
import type { Column } from '../use-appearance.js';
import type { Axis } from './axis.js';
import { Bounds } from './Bounds.js';
import { IntervalBar } from './IntervalBar.js';
import { Move } from './Move.js';
import { ResultName } from './ResultName.js';

interface Props {
  result: Ranked;
  columns: Column[];
  isSelected: boolean;
  /** Otherwise their digits are left to screen readers. */
  showsBounds: boolean;
  axis: Axis;
  write: ScoreFormat;
  lit: Signal<string | undefined>;
  /** Its rank before the last edit: null if it was not listed, absent if there was no edit. */
  before?: number | null;
  onPick(node: string, event: MouseEvent): void;
}

export function ResultRow(props: Props) {
  const { result, columns, isSelected, showsBounds, axis, write, lit, before, onPick } = props;
  const { node, label, rank, colour, score, lower, upper } = result;
  return (
    // The button in the row takes the keys, and its click comes here.
    <tr
      {...lighting(lit, node)}
      data-lit={isSelected || lit.value === node}
      onClick={(event) => onPick(node, event)}
    >
      <td class="ranking-rank">
        <span style={{ background: colour }}>{formatRank(result)}</span>
      </td>
      <th scope="row">
        <div>
          <button type="button" aria-current={isSelected || undefined}>
            <ResultName text={label} />
          </button>
          {before !== undefined && <Move from={before} to={rank} />}
        </div>
      </th>
      {columns.map((column) => (
        <td key={column.name} class="ranking-attribute">
          <bdi>{column.cellOf(node, ', ')}</bdi>
        </td>
      ))}
      <td class="ranking-bar">
        <IntervalBar axis={axis} lower={lower} upper={upper} score={score} />
      </td>
      <td class="ranking-score">
        {write(score)} <Bounds interval={result} write={write} hidden={!showsBounds} />
      </td>
    </tr>
  );
}
