import { type Signal, useSignal } from '@preact/signals';
import { pointer } from 'd3-selection';
import type { RankingRound, Trace } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { countOf, formatCount } from '../text/numbers.js';
import { at } from './layout/geometry.js';
import { Legend } from './margins/Legend.js';
import { NodeCard } from './margins/NodeCard.js';
import { ZoomButtons } from './margins/ZoomButtons.js';
import { Edges, strokesOf } from './marks/Edges.js';
import { Highlight } from './marks/Highlight.js';
import { Nodes } from './marks/Nodes.js';
import { edgeAt, markAt, type Pointed } from './pointing.js';
import { type Mark, type Marks, marksAt, type Paint } from './scene.js';
import { createMeasure, labelMarks } from './type.js';
import { usePlan } from './use-plan.js';
import { useViewport } from './use-viewport.js';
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
  /** Given while edges can be clicked. Pointing at a node then leaves the rest undimmed. */
  onPickEdge?(inner: string, outer: string): void;
  /** More to draw, between the edges and the nodes. */
  overlay?(marks: Mark[], pointed: Pointed): ComponentChildren;
  /** Buttons to go beside those for the zoom. */
  tools?: ComponentChildren;
}

/** The explored neighbourhood of a query, its boundary and its ranked results. */
export function Neighbourhood(props: Props) {
  const { trace, round, directed, lit, onPick, guide, pickQuery, paint, onPickEdge } = props;
  const litEdge = useSignal<Pointed['edge']>();
  const svg = useRef<SVGSVGElement>(null);
  const viewport = useViewport(svg);
  const { size, zoom, origin } = viewport;
  const plan = usePlan(trace, directed, size);
  // For a moment the plan is still that of the trace before.
  const lastRound = useRef(round);
  if (!plan || plan.trace === trace) lastRound.current = round;
  const drawnRound = Math.min(lastRound.current, (plan?.trace ?? trace).rounds.length - 1);
  useLayoutEffect(viewport.reset, [trace.picture.nodes[0]?.node]);

  const measure = useMemo(() => size && svg.current && createMeasure(svg.current), [size, trace]);
  const marks = useMemo(
    (): Marks => (plan ? marksAt(plan.trace, drawnRound, plan.layout, zoom, paint) : new Map()),
    [plan, drawnRound, zoom, paint],
  );
  const all = [...marks.values()];
  const label = (some: Mark[]) => (size && measure ? labelMarks(some, size, zoom, measure) : []);

  const strokes = useMemo(
    () => (plan ? strokesOf(plan.layout, marks, plan.walks.parent, zoom) : []),
    [marks],
  );
  // Kept between draws, so that panning and pointing touch none of its hundreds of elements.
  const [edges, nodes] = useMemo(
    () => [
      plan && <Edges layout={plan.layout} strokes={strokes} zoom={zoom} />,
      plan && <Nodes marks={all} labels={plan.moving ? [] : label(all)} />,
    ],
    [marks],
  );

  function pointedBy(event: MouseEvent): Pointed {
    const [x, y] = pointer(event, svg.current);
    const point = { x: x - origin.x, y: y - origin.y };
    const mark = markAt(all, point);
    if (mark) return pickQuery || !mark.node.query ? { mark } : {};
    return { edge: onPickEdge && edgeAt(strokes, point) };
  }

  function point({ mark, edge }: Pointed): void {
    lit.value = mark?.node.node;
    litEdge.value = edge;
  }

  const litMark = all.find(({ node }) => node.node === lit.value);
  const explored = plan?.trace.rounds[drawnRound]?.explored ?? { nodes: 0, boundary: 0 };
  const drawn = all.filter(({ role }) => role !== 'link').length;

  return (
    <figure
      class="picture"
      data-lit={Boolean(litMark && !onPickEdge)}
      data-pointing={Boolean(litMark || litEdge.value)}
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
        onPointerMove={(event) => point(event.buttons || plan?.moving ? {} : pointedBy(event))}
        onPointerLeave={() => point({})}
        onClick={(event) => {
          const { mark, edge } = pointedBy(event);
          litEdge.value = undefined;
          if (mark) onPick(mark.node.node, event);
          if (edge) onPickEdge?.(edge[0].node.node, edge[1].node.node);
        }}
      >
        <g transform={`translate(${at(origin)})`}>
          <g class="picture-figure">
            <circle class="picture-ring" r={(plan?.layout.ring ?? 0) * zoom} />
            {edges}
            {props.overlay?.(all, { mark: litMark, edge: litEdge.value })}
            {nodes}
          </g>
          {plan && litMark && !onPickEdge && (
            <Highlight mark={litMark} marks={marks} walks={plan.walks} label={label} />
          )}
        </g>
      </svg>
      {litMark && <NodeCard mark={litMark} />}
      <div class="picture-tools">
        {props.tools}
        <ZoomButtons viewport={viewport} />
      </div>
      <Legend
        omitted={explored.nodes - drawn}
        shape={(plan?.trace ?? trace).shape}
        guide={guide}
        paint={paint}
      />
    </figure>
  );
}
