import { group } from 'd3-array';
import { at } from '../../picture/layout/geometry.js';
import type { Dot } from './scene.js';
import { colourOf, symbolAt } from './symbols.js';

const NO_LABEL = -1;

const colour = (label: number) => (label === NO_LABEL ? 'var(--mark)' : colourOf(label));
const labelOf = ({ verdict }: Dot) => verdict?.label ?? NO_LABEL;

/** Thousands of nodes and links as a few paths for each label. */
export function Dots({ dots, links }: { dots: Dot[]; links: [number, number][] }) {
  const within = group(links, ([a, b]) =>
    labelOf(dots[a]) === labelOf(dots[b]) ? labelOf(dots[a]) : NO_LABEL,
  );
  const symbols = (marked: boolean) =>
    [
      ...group(
        dots.filter((dot) => dot.marked === marked),
        labelOf,
      ),
    ].map(([label, some]) => (
      <path
        key={label}
        class={marked ? 'map-marked' : label === NO_LABEL ? 'map-unreached' : 'map-found'}
        data-label={label}
        data-count={some.length}
        style={{ color: colour(label) }}
        d={some.map((dot) => symbolAt(Math.max(label, 0), dot, dot.radius)).join('')}
      />
    ));
  return (
    <>
      <g class="map-links" stroke-opacity={links.length > 1000 ? 0.2 : 0.4}>
        {[...within].map(([label, some]) => (
          <path
            key={label}
            style={{ stroke: colour(label) }}
            d={some.map(([a, b]) => `M${at(dots[a])}L${at(dots[b])}`).join('')}
          />
        ))}
      </g>
      <g>{symbols(false)}</g>
      <g>{symbols(true)}</g>
    </>
  );
}
