import type { Signal } from '@preact/signals';
import { least } from 'd3-array';
import { pointer } from 'd3-selection';
import type { RankingRound, Trace } from 'nearwalk';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { countOf, formatCount } from '../text/numbers.js';
import { Edges } from './Edges.js';
import { Highlight } from './Highlight.js';
import { Legend } from './Legend.js';
import { at } from './layout/geometry.js';
import { NodeCard } from './NodeCard.js';
import { Nodes } from './Nodes.js';
import { type Mark, type Marks, marksAt, type Paint } from './scene.js';
import { createMeasure, labelMarks } from './type.js';
import { usePlan } from './use-plan.js';
import { useViewport } from './use-viewport.js';
import { ZoomButtons } from './ZoomButtons.js';
import './Neighbourhood.css';

interface Props {
  trace: Trace<RankingRound>;
  /** Positions come from the last round; this one decides what is shown, and in which role. */
  round: number;
  directed: boolean;
  /** The node under the pointer, shared with the table. */
  lit: Signal<string | undefined>;
  /** A click on a node. It is the view's to say what that does, and to tell the user in `guide`. */
  onPick(node: string, event: MouseEvent): void;
  guide?: string;
  /** Whether the query's own nodes can be clicked too. */
  pickQuery?: boolean;
  /** Keep it the same object between draws, as with `useMemo`. */
  paint?: Paint;
}

/** How far outside a mark the pointer still means it, in pixels. */
const REACH = 10;

/** The explored neighbourhood of a query, its boundary and its ranked results. */
export function Neighbourhood(props: Props) {
  const { trace, round, directed, lit, onPick, guide, pickQuery, paint } = props;
  const svg = useRef<SVGSVGElement>(null);
  const viewport = useViewport(svg);
  const { size, zoom, origin } = viewport;
  const plan = usePlan(trace, directed, size);
  // For a moment the plan is still that of the trace before.
  const drawnRound = plan && plan.trace !== trace ? plan.trace.rounds.length - 1 : round;
  useLayoutEffect(viewport.reset, [trace.picture.nodes[0]?.node]);

  const measure = useMemo(() => size && svg.current && createMeasure(svg.current), [size, trace]);
  const marks = useMemo(
    (): Marks => (plan ? marksAt(plan.trace, drawnRound, plan.layout, zoom, paint) : new Map()),
    [plan, drawnRound, zoom, paint],
  );
  const all = [...marks.values()];
  const label = (some: Mark[]) => (size && measure ? labelMarks(some, size, zoom, measure) : []);

  // Kept between draws, so that panning and pointing touch none of its hundreds of elements.
  const figure = useMemo(
    () =>
      plan && (
        <g class="picture-figure">
          <circle class="picture-ring" r={plan.layout.ring * zoom} />
          <Edges layout={plan.layout} marks={marks} parent={plan.walks.parent} zoom={zoom} />
          <Nodes marks={all} labels={plan.moving ? [] : label(all)} />
        </g>
      ),
    [marks],
  );

  function markAt(event: MouseEvent): Mark | undefined {
    const [x, y] = pointer(event, svg.current);
    const gap = (mark: Mark) =>
      Math.hypot(origin.x + mark.x - x, origin.y + mark.y - y) - mark.radius;
    const nearest = least(all, gap);
    return nearest && gap(nearest) < REACH && (pickQuery || !nearest.node.query)
      ? nearest
      : undefined;
  }

  const litMark = all.find(({ node }) => node.node === lit.value);
  const explored = plan?.trace.rounds[drawnRound]?.explored ?? { nodes: 0, boundary: 0 };
  const drawn = all.filter(({ role }) => role !== 'link').length;

  return (
    <figure
      class="picture"
      data-lit={Boolean(litMark)}
      data-zoomed={zoom > 1}
      data-replaying={round < trace.rounds.length - 1}
      aria-busy={plan?.trace !== trace || plan.moving}
    >
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the table and the search box pick by key */}
      <svg
        ref={svg}
        class="picture-canvas"
        role="img"
        aria-label={`The ${countOf(explored.nodes, 'node')} explored around the query, ${formatCount(explored.boundary)} of them on the boundary. The table lists the closest.`}
        onPointerMove={(event) => {
          lit.value = event.buttons || plan?.moving ? undefined : markAt(event)?.node.node;
        }}
        onPointerLeave={() => {
          lit.value = undefined;
        }}
        onClick={(event) => {
          const mark = markAt(event);
          if (mark) onPick(mark.node.node, event);
        }}
      >
        <g transform={`translate(${at(origin)})`}>
          {figure}
          {plan && litMark && (
            <Highlight mark={litMark} marks={marks} walks={plan.walks} label={label} />
          )}
        </g>
      </svg>
      {litMark && <NodeCard mark={litMark} />}
      <ZoomButtons viewport={viewport} />
      <Legend
        omitted={explored.nodes - drawn}
        shape={(plan?.trace ?? trace).shape}
        guide={guide}
        paint={paint}
      />
    </figure>
  );
}
