import { median, min } from 'd3-array';
import type { ComponentChildren } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { useSize } from '../../controls/use-size.js';
import { at, type Point } from '../../picture/layout/geometry.js';
import { createMeasure } from '../../picture/type.js';
import { useStore } from '../../state/context.js';
import { BoardEdges, type EdgesProps } from './BoardEdges.js';
import { labelPieces, type Piece } from './pieces.js';
import { fitPlaces } from './places.js';
import type { Whole } from './use-whole.js';
import './Board.css';

interface Props {
  whole: Whole;
  /** What it shows, for those who cannot see it. */
  summary: string;
  /** In pixels, from the outermost nodes to the frame. A narrow frame gives less. */
  margin: number;
  edges: Omit<EdgesProps, 'whole' | 'points' | 'room'>;
  /** `room` is the usual distance to the nearest other node, in pixels. */
  pieceOf(index: number, room: number): Piece;
  overlay?(points: Point[], room: number): ComponentChildren;
  legend: ComponentChildren;
}

function roomBetween(points: Point[]): number {
  const gap = (a: Point) => min(points, (b) => Math.hypot(a.x - b.x, a.y - b.y) || undefined);
  return median(points, gap) ?? 100;
}

/** A whole small graph in its fixed layout. A click on a node asks from there. */
export function Board({ whole, summary, margin, edges, pieceOf, overlay, legend }: Props) {
  const store = useStore();
  const svg = useRef<SVGSVGElement>(null);
  const frame = useSize(svg);
  const measure = useMemo(() => svg.current && createMeasure(svg.current), [frame]);
  const points = useMemo(
    () => (frame ? fitPlaces(whole.places, frame, Math.min(margin, frame.width / 9)) : []),
    [whole, frame],
  );
  const room = useMemo(() => roomBetween(points), [points]);

  function draw() {
    if (!frame || !measure) return null;
    const pieces = points.map((point, key) => ({ ...point, ...pieceOf(key, room), key }));
    const labels = labelPieces(pieces, whole.links, frame, measure);
    return (
      <g transform={`translate(${frame.width / 2} ${frame.height / 2})`}>
        <BoardEdges {...{ whole, points, room }} {...edges} />
        {pieces.map(({ key, glyph, x, y }) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: the search box is the keyboard's way
          <g
            key={key}
            data-node={whole.nodes[key].node}
            transform={`translate(${at({ x, y })})`}
            onClick={() => store.update(askAbout(whole.nodes[key].node))}
          >
            <title>{whole.nodes[key].label}</title>
            {glyph}
          </g>
        ))}
        {overlay?.(points, room)}
        {labels.map(({ key, x, y, text, size, weight }) => (
          <text
            key={key}
            class={pieces[key].strong ? 'picture-label strong' : 'picture-label'}
            {...{ x, y }}
            dy="0.35em"
            font-size={size}
            font-weight={weight}
          >
            {text}
          </text>
        ))}
      </g>
    );
  }

  return (
    <figure class="picture board">
      <svg ref={svg} role="img" aria-label={summary}>
        {draw()}
      </svg>
      <figcaption class="legend hint">
        <ul>{legend}</ul>
      </figcaption>
    </figure>
  );
}

export function Key({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <li>
      <svg viewBox="-10 -10 22 20" aria-hidden="true">
        {children}
      </svg>
      {title}
    </li>
  );
}
