import { useMemo } from 'preact/hooks';
import { countOf } from '../../text/numbers.js';
import type { Harvest } from './harvest.js';

/** The nodes that are in the most lists, which shows how much a measure favours hubs. */
export function Favourites({ harvest, onPick }: { harvest: Harvest; onPick(node: string): void }) {
  const favourites = useMemo(() => harvest.favourites(), [harvest]);
  if (favourites.length === 0) return null;
  return (
    <section class="all-favourites">
      <h3>Listed most often</h3>
      <ol>
        {favourites.map(({ node, label, count }) => (
          <li key={node}>
            <button type="button" title={label} onClick={() => onPick(node)}>
              <bdi>{label}</bdi>
            </button>
            <span class="all-bar" style={{ width: `${(100 * count) / favourites[0].count}%` }} />
            <span>{countOf(count, 'list')}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
