import type { Signal } from '@preact/signals';
import { least } from 'd3-array';
import { pointer } from 'd3-selection';
import { useMemo, useRef } from 'preact/hooks';
import { at } from '../../picture/layout/geometry.js';
import { ZoomButtons } from '../../picture/margins/ZoomButtons.js';
import { Nodes } from '../../picture/marks/Nodes.js';
import { createMeasure } from '../../picture/type.js';
import { useViewport } from '../../picture/use-viewport.js';
import { countOf, formatShare } from '../../text/numbers.js';
import { Dots } from './Dots.js';
import { LabelSymbol } from './LabelSymbol.js';
import { type Dot, dotsOf, nameDots, type Verdict } from './scene.js';
import type { GraphMap } from './use-map.js';
import type { Marks } from './use-marks.js';
import '../../picture/Neighbourhood.css';
import '../../picture/margins/Legend.css';
import './LabelMap.css';

interface Props {
  map?: GraphMap;
  marks: Marks;
  /** Keep it the same function between draws. */
  verdictOf(node: string): Verdict | undefined;
  lit: Signal<string | undefined>;
}

/** How far outside a symbol the pointer still means it, in pixels. */
const REACH = 10;

/** More would crowd it, and the list of labels has them all. */
const MOST_IN_LEGEND = 8;

const KEY = [
  ['Marked', 'map-marked', 6],
  ['No label', 'map-unreached', 4],
] as const;

function describe({ verdict }: Dot, { groups }: Marks): string {
  if (!verdict) return 'No label';
  const [label] = groups[verdict.label];
  if (verdict.score === undefined) return `Marked ${label}`;
  return `${label}, with ${formatShare(verdict.score)} of the pull`;
}

/** The graph, coloured by label. A click marks a node, and a second click takes the mark off. */
export function LabelMap({ map, marks, verdictOf, lit }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const viewport = useViewport(svg);
  const { size, zoom, origin } = viewport;
  const measure = useMemo(() => size && svg.current && createMeasure(svg.current), [size]);
  const dots = useMemo(
    () => (map && size ? dotsOf(map, verdictOf, size, zoom) : []),
    [map, verdictOf, size, zoom],
  );
  const figure = useMemo(
    () =>
      map &&
      size &&
      measure && (
        <g>
          <Dots dots={dots} links={map.links} />
          <Nodes marks={[]} labels={map.settled ? nameDots(dots, size, zoom, measure) : []} />
        </g>
      ),
    [dots],
  );

  function nodeAt(event: MouseEvent): string | undefined {
    const [x, y] = pointer(event, svg.current);
    const gap = (dot: Dot) => Math.hypot(origin.x + dot.x - x, origin.y + dot.y - y) - dot.radius;
    const nearest = least(dots, gap);
    return nearest && gap(nearest) < REACH ? nearest.node.node : undefined;
  }

  const litDot = dots.find(({ node }) => node.node === lit.value);
  return (
    <figure
      class="picture map"
      data-lit={!!litDot}
      data-zoomed={zoom > 1}
      aria-busy={!map?.settled}
    >
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the table and the search box mark by key */}
      <svg
        ref={svg}
        class="picture-canvas"
        role="img"
        aria-label={`${countOf(dots.length, 'node')}, with a colour and a shape for each label. The list of labels counts them.`}
        onPointerMove={(event) => {
          lit.value = event.buttons ? undefined : nodeAt(event);
        }}
        onPointerLeave={() => {
          lit.value = undefined;
        }}
        onClick={(event) => {
          const node = nodeAt(event);
          if (node === undefined) return;
          marks.mark(node, marks.byNode.get(node) === marks.active ? undefined : marks.active);
        }}
      >
        <g transform={`translate(${at(origin)})`}>
          {figure}
          {litDot && <circle class="map-lit" cx={litDot.x} cy={litDot.y} r={litDot.radius + 7} />}
        </g>
      </svg>
      {litDot && (
        <p class="picture-card">
          <strong>{litDot.node.label}</strong>
          <span class="hint">{describe(litDot, marks)}</span>
        </p>
      )}
      <div class="picture-tools">
        <ZoomButtons viewport={viewport} />
      </div>
      <figcaption class="legend hint">
        <ul>
          {marks.groups.length <= MOST_IN_LEGEND &&
            marks.groups.map(([name], index) => (
              <li key={name}>
                <LabelSymbol index={index} />
                <bdi>{name}</bdi>
              </li>
            ))}
          {KEY.map(([title, kind, radius]) => (
            <li key={title}>
              <svg viewBox="-10 -10 22 20" aria-hidden="true">
                <circle class={kind} r={radius} />
              </svg>
              {title}
            </li>
          ))}
        </ul>
        <p>{Boolean(map?.omitted) && `${countOf(map?.omitted ?? 0, 'more node')} not drawn`}</p>
        <p class="map-guide">
          Click a node to mark it as <bdi>{marks.groups[marks.active][0]}</bdi>.
        </p>
      </figcaption>
    </figure>
  );
}
