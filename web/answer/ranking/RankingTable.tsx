import { type Signal, useSignal } from '@preact/signals';
import { measures, type Ranking, type RankingRound } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { type Rank, TIE_NOTE } from '../../../wasm/contract/wording/lists.js';
import { formatCount } from '../../../wasm/contract/wording/numbers.js';
import { notationOf, type ScoreFormat } from '../../../wasm/contract/wording/scores.js';
import type { NodeAppearance } from '../use-appearance.js';
import { fitAxis } from './axis.js';
import { AxisTicks, IntervalBar } from './IntervalBar.js';
import { ResultRow } from './ResultRow.js';
import './RankingTable.css';

interface Props {
  /** Fixes the axis and the digits. */
  ranking: Ranking;
  /** The round to list. */
  round: RankingRound;
  /** What the axis must hold, in place of the final results. */
  fitted?: RankingRound['results'];
  /** How many nodes the graph has besides the query. */
  others: number;
  /** The node under the pointer, shared with the picture. */
  lit: Signal<string | undefined>;
  /** The ranks before the last edit to the graph. */
  before?: ReadonlyMap<string, number>;
  /** Whether filters keep some nodes out, to which the last row's bound does not apply. */
  filtered?: boolean;
  /** By node, where ranks can tie. Default: each one's place in the list. */
  ranks?: ReadonlyMap<string, Rank>;
  selected?: string;
  appearance?: NodeAppearance;
  onPick(node: string, event: MouseEvent): void;
}

const PAGE_SIZE = 50;

/** Short names leave their room to the bars. From the final answer, so a replay moves nothing. */
function columnWidths({ results }: Ranking, write: ScoreFormat): Record<string, string> {
  const page = results.slice(0, PAGE_SIZE);
  const name = Math.max(0, ...page.map(({ label }) => label.length));
  const score = Math.max(5, ...page.map(({ score }) => write(score).length));
  return {
    '--rank-digits': `${Math.max(2, String(results.length).length + 0.6)}`,
    '--score-digits': `${Math.min(score, 8)}`,
    '--bar-width': name <= 9 && score <= 6 ? '45%' : name <= 22 ? '30%' : '22%',
  };
}

function nameRest(count: number): string {
  return count === 1 ? 'The one other node' : `All ${formatCount(count)} others`;
}

export function RankingTable(props: Props) {
  const { ranking, round, fitted = ranking.results, others, lit, before, filtered, onPick } = props;
  const { ranks, selected, appearance } = props;
  const columns = appearance?.columns ?? [];
  const { title, closer, unit = 'score' } = measures[ranking.measure];
  const notation = useMemo(() => notationOf(ranking.results.map(({ score }) => score)), [ranking]);
  const widths = columnWidths(ranking, notation.write);
  const room = 0.36 * Number.parseInt(widths['--bar-width'], 10);
  const axis = useMemo(
    () => fitAxis({ ...ranking, results: fitted }, notation.unit, room),
    [ranking],
  );
  const { write, factor } = notation;
  const { results, unlisted } = round;
  const page = useSignal(0);
  const pages = Math.max(1, Math.ceil(results.length / PAGE_SIZE));
  const first = PAGE_SIZE * (page.value % pages);
  const rest = others - results.length;
  const smaller = closer === 'smaller';

  return (
    <div
      class="ranking"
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
          {results.slice(first, first + PAGE_SIZE).map((result, index) => (
            <ResultRow
              key={result.node}
              rank={ranks?.get(result.node) ?? { rank: first + index + 1, tied: false }}
              isSelected={selected === result.node}
              colour={appearance?.paint?.colourOf({ ...result, degree: 0 })}
              name={appearance?.nameOf(result) ?? result.label}
              before={before && (before.get(result.node) ?? null)}
              {...{ result, axis, write, columns, lit, onPick }}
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
      {results.some(({ node }) => ranks?.get(node)?.tied) && <p class="hint">{TIE_NOTE}</p>}
      {pages > 1 && (
        <p class="ranking-pages">
          <button type="button" class="button" disabled={first === 0} onClick={() => page.value--}>
            Closer
          </button>
          <span class="hint">
            Page {formatCount(first / PAGE_SIZE + 1)} of {formatCount(pages)}
          </span>
          <button
            type="button"
            class="button"
            disabled={first + PAGE_SIZE >= results.length}
            onClick={() => page.value++}
          >
            Farther
          </button>
        </p>
      )}
    </div>
  );
}
