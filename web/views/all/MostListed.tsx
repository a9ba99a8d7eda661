import { useMemo } from 'preact/hooks';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import type { RowAccumulator } from './row-accumulator.js';

/** The nodes that are in the most lists, which shows how much a measure favours hubs. */
export function MostListed({
  accumulator,
  onPick,
}: {
  accumulator: RowAccumulator;
  onPick(node: string): void;
}) {
  const mostListed = useMemo(() => accumulator.mostListed(), [accumulator]);
  if (mostListed.length === 0) return null;
  return (
    <section class="all-most-listed">
      <h3>Listed most often</h3>
      <ol>
        {mostListed.map(({ node, label, count }) => (
          <li key={node}>
            <button type="button" title={label} onClick={() => onPick(node)}>
              <bdi>{label}</bdi>
            </button>
            <span class="all-bar" style={{ width: `${(100 * count) / mostListed[0].count}%` }} />
            <span>{plural(count, 'list')}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
