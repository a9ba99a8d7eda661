import { type Signal, useSignal } from '@preact/signals';
import { measures } from 'nearwalk';
import type { RankedList } from '../../../wasm/contract/ranked-list.js';
import { formatRank, TIE_NOTE } from '../../../wasm/contract/wording/lists.js';
import { notationOf } from '../../../wasm/contract/wording/scores.js';
import { lighting } from '../../answer/picture/lighting.js';
import './SlopeChart.css';

interface Props {
  left?: RankedList;
  right?: RankedList;
  onPick(node: string, event: MouseEvent): void;
}

interface ListProps extends Pick<Props, 'onPick'> {
  ranking?: RankedList;
  opposite?: RankedList;
  lit: Signal<string | undefined>;
}

const placesOf = (ranking?: RankedList) =>
  new Map(ranking?.results.map(({ node }, index) => [node, index]));

function List({ ranking, opposite, lit, onPick }: ListProps) {
  if (!ranking) return <div />;
  const { title, unit = 'score' } = measures[ranking.measure];
  const { write, factor } = notationOf(ranking.results.map(({ score }) => score));
  return (
    <div class="slope-list">
      <p class="hint">
        <b>{title}</b>
        <span class="slope-score">
          {unit[0].toUpperCase() + unit.slice(1)} {factor}
        </span>
      </p>
      <ol aria-label={title}>
        {ranking.results.map((result) => {
          const { node, label, score } = result;
          const there = opposite?.results.find((other) => other.node === node);
          return (
            <li key={node} {...lighting(lit, node)} data-shared={there !== undefined}>
              <button
                type="button"
                title={`Ask from ${label}`}
                onClick={(event) => onPick(node, event)}
              >
                <span class="slope-rank">{formatRank(result)}</span> <bdi>{label}</bdi>{' '}
                <span class="slope-score">{write(score)}</span>
                <span class="visually-hidden">
                  , {there === undefined ? 'not' : `rank ${formatRank(there)}`} on the other list
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </div>
  );
}

/** Two rankings, with a line for each node from its rank in one to its rank in the other. */
export function SlopeChart({ left, right, onPick }: Props) {
  const lit = useSignal<string>();
  const [from, to] = [placesOf(left), placesOf(right)];
  const rows = Math.max(1, from.size, to.size);
  const hasTies = [left, right].some((side) => side?.results.some(({ tied }) => tied));
  const short = [left, right].every(
    (side) => side?.results.every(({ label }) => label.length < 9) ?? true,
  );
  return (
    <div class="slope" data-short-names={short} style={{ '--rows': rows }}>
      <List ranking={left} opposite={right} lit={lit} onPick={onPick} />
      <svg viewBox={`0 -0.5 1 ${rows}`} preserveAspectRatio="none" aria-hidden="true">
        {[...from].map(
          ([node, rank]) =>
            to.has(node) && (
              <line
                key={node}
                data-node={node}
                data-lit={lit.value === node}
                x1={0}
                y1={rank}
                x2={1}
                y2={to.get(node)}
              />
            ),
        )}
      </svg>
      <List ranking={right} opposite={left} lit={lit} onPick={onPick} />
      <p class="slope-guide">
        A line joins a node’s two ranks. A hollow number is on one list only.
        {hasTies && ` ${TIE_NOTE}`}
      </p>
    </div>
  );
}
