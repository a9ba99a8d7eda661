import { type Signal, signal } from '@preact/signals';
import { measures, type Ranking, type Result } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import type { RankedList } from '../../../wasm/contract/ranked-list.js';
import { TIE_NOTE } from '../../../wasm/contract/wording/lists.js';
import { formatCount } from '../../../wasm/contract/wording/numbers.js';
import { notationOf, type ScoreFormat } from '../../../wasm/contract/wording/scores.js';
import { useStore } from '../../workspace/context.js';
import type { NodeAppearance } from '../use-appearance.js';
import { fitAxisToRound } from './axis.js';
import { AxisTicks, IntervalBar } from './IntervalBar.js';
import { ResultRow } from './ResultRow.js';
import './RankingTable.css';

interface Props {
  /** Of the round on show. */
  list: RankedList;
  /** The final answer. It sets the axis and the digits, so that they hold still in a replay. */
  ranking: Ranking;
  /** What the axis must hold, in place of the final results. */
  fitted?: Result[];
  /** How many nodes the graph has besides the query. */
  others: number;
  /** The node under the pointer, shared with the picture. */
  lit: Signal<string | undefined>;
  /** The ranks before the last edit to the graph. */
  before?: ReadonlyMap<string, number>;
  /** Whether filters keep some nodes out, to which the last row's bound does not apply. */
  filtered?: boolean;
  selected?: string;
  appearance: NodeAppearance;
  onPick(node: string, event: MouseEvent): void;
}

const PAGE_SIZE = 50;

/** In letters. A longer name needs the room of the bars. */
const LONGEST_BESIDE_BARS = 26;

/** Short names leave their room to the bars. */
function columnWidths(
  { results }: Ranking,
  name: number,
  write: ScoreFormat,
): Record<string, string> {
  const score = Math.max(5, ...results.slice(0, PAGE_SIZE).map(({ score }) => write(score).length));
  return {
    '--rank-digits': `${Math.max(2, String(results.length).length + 0.6)}`,
    '--score-digits': `${score}`,
    '--bar-width': name <= 9 && score <= 7 ? '45%' : name <= 20 ? '30%' : '22%',
  };
}

/** The page on show. Another question opens on the first. */
function usePage(): [page: number, turn: (page: number) => void] {
  const { nodes, weights, measure, method, values, excludeNeighbors, type, where } =
    useStore().question.value;
  const key = JSON.stringify([
    nodes,
    weights,
    measure,
    method,
    values,
    excludeNeighbors,
    type,
    where,
  ]);
  const page = useMemo(() => signal(0), [key]);
  return [page.value, (to) => (page.value = to)];
}

function nameRest(count: number): string {
  return count === 1 ? 'The one other node' : `All ${formatCount(count)} others`;
}

export function RankingTable(props: Props) {
  const { list, ranking, fitted = ranking.results, others, lit, before, filtered } = props;
  const { selected, appearance, onPick } = props;
  const { columns, nameOf } = appearance;
  const showsBounds = useStore().showsProof.value;
  const { title, closer, unit = 'score' } = measures[ranking.measure];
  const notation = useMemo(() => notationOf(ranking.results.map(({ score }) => score)), [ranking]);
  const longest = Math.max(
    0,
    ...ranking.results.slice(0, PAGE_SIZE).map((own) => nameOf(own).length),
  );
  const widths = columnWidths(ranking, longest, notation.write);
  const room = 0.3 * Number.parseInt(widths['--bar-width'], 10);
  const axis = useMemo(
    () => fitAxisToRound({ ...ranking, results: fitted }, list.results, notation.unit, room),
    [ranking, list, room],
  );
  const { write, factor } = notation;
  const { results, unlisted } = list;
  const [turned, turn] = usePage();
  const pages = Math.max(1, Math.ceil(results.length / PAGE_SIZE));
  const page = Math.min(turned, pages - 1);
  const first = PAGE_SIZE * page;
  const rest = others - results.length;
  const smaller = closer === 'smaller';

  return (
    <div
      class="ranking"
      data-bars={columns.length === 0 && (showsBounds || longest <= LONGEST_BESIDE_BARS)}
      data-bounds={showsBounds}
      data-columns={columns.length || undefined}
      style={{ ...widths, '--columns': columns.length }}
    >
      <table class="table">
        <caption class="visually-hidden">The closest nodes by {title.toLowerCase()}</caption>
        <thead>
          <tr>
            <th scope="col" class="ranking-rank">
              <span class="visually-hidden">Rank</span>
            </th>
            <th scope="col">Node</th>
            {columns.map(({ name }) => (
              <th key={name} scope="col" class="ranking-attribute">
                <bdi>{name}</bdi>
              </th>
            ))}
            <th scope="col" class="ranking-bar">
              <span class="visually-hidden">Interval</span>
              <AxisTicks axis={axis} />
            </th>
            <th scope="col" class="ranking-score">
              {ranking.guarantee === 'none' ? 'estimate' : unit} {factor && <span>{factor}</span>}
            </th>
          </tr>
        </thead>
        <tbody>
          {results.slice(first, first + PAGE_SIZE).map((result) => (
            <ResultRow
              key={result.node}
              isSelected={selected === result.node}
              before={before && (before.get(result.node) ?? null)}
              {...{ result, axis, write, columns, showsBounds, lit, onPick }}
            />
          ))}
        </tbody>
        {rest > 0 && ranking.guarantee !== 'none' && (
          <tfoot>
            <tr>
              <th scope="row" colSpan={2 + columns.length}>
                {filtered ? 'Other candidates' : nameRest(rest)}
              </th>
              <td class="ranking-bar">
                <IntervalBar axis={axis} lower={unlisted} upper={smaller ? Infinity : -Infinity} />
              </td>
              <td class="ranking-score">
                {smaller ? `≥ ${write(unlisted, 'down')}` : `≤ ${write(unlisted, 'up')}`}
              </td>
            </tr>
          </tfoot>
        )}
      </table>
      {results.some(({ tied }) => tied) && <p class="hint">{TIE_NOTE}</p>}
      {pages > 1 && (
        <p class="ranking-pages">
          <button
            type="button"
            class="button"
            disabled={first === 0}
            onClick={() => turn(page - 1)}
          >
            Closer
          </button>
          <span class="hint">
            Page {formatCount(page + 1)} of {formatCount(pages)}
          </span>
          <button
            type="button"
            class="button"
            disabled={first + PAGE_SIZE >= results.length}
            onClick={() => turn(page + 1)}
          >
            Farther
          </button>
        </p>
      )}
    </div>
  );
}
