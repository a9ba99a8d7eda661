import { type Signal, useSignal } from '@preact/signals';
import { pointer } from 'd3-selection';
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { at } from './layout/geometry.js';
import { NodeCard } from './margins/NodeCard.js';
import { ZoomButtons } from './margins/ZoomButtons.js';
import { Edges } from './marks/Edges.js';
import { Labels } from './marks/Labels.js';
import { Nodes, Ring } from './marks/Nodes.js';
import { edgeAt, markAt, type Pointed } from './pointing.js';
import type { Edge, Mark, Scene } from './scene.js';
import type { Viewport } from './use-viewport.js';
import './Canvas.css';

export interface CanvasProps {
  class: string;
  viewport: Viewport;
  /** Keep it the same object between draws, as with `useMemo`. */
  scene?: Scene;
  /** What it shows, for those who cannot see it. */
  summary: string;
  /** While its nodes move, it has no labels and ignores the pointer. */
  moving?: boolean;
  /** While it still shows the answer before. */
  outdated?: boolean;
  /** The node under the pointer, to share with a table. */
  lit?: Signal<string | undefined>;
  /** The node that stays lit while the pointer is on no other. The view gives it a card. */
  selected?: string;
  /** A click on no node. */
  onClear?(): void;
  /** A few words on the lit node, for its card. */
  noteOn?(mark: Mark): string | undefined;
  /** In place of that card, for a mark that is no single node. */
  cardOf?(mark: Mark): ComponentChildren;
  /** What to draw for the lit node, over the dimmed rest. Default: a ring, and nothing dims. */
  highlight?(mark: Mark): Scene | undefined;
  canPick?(mark: Mark): boolean;
  onPick(node: string, event: MouseEvent): void;
  /** Given while edges can be clicked. */
  onPickEdge?(edge: Edge): void;
  /** More to draw, over the nodes and under their labels. */
  overlay?(marks: Mark[]): ComponentChildren;
  /** More to draw, over the edges and under the nodes. */
  underlay?(marks: Mark[], pointed: Pointed): ComponentChildren;
  /** Buttons to go beside those for the zoom. */
  tools?: ComponentChildren;
  /** The legend or caption. */
  children: ComponentChildren;
}

function layersOf(scene: Scene, viewport: Viewport, moving = false) {
  return {
    edges: (
      <>
        {scene.background}
        <Edges edges={scene.edges} curve={scene.curve} />
      </>
    ),
    nodes: <Nodes marks={scene.marks} />,
    labels: !moving && <Labels scene={scene} viewport={viewport} />,
  };
}

/** Every node-link picture of the page: it draws a scene, and follows the pointer over it. */
export function Canvas(props: CanvasProps) {
  const { viewport, scene, moving, canPick = () => true, onPickEdge } = props;
  const { svg, zoomable, zoom, scale, origin } = viewport;
  const ownLit = useSignal<string>();
  const lit = props.lit ?? ownLit;
  const litEdge = useSignal<Edge>();
  // Kept between draws, so that panning and pointing touch none of their elements.
  const layers = useMemo(() => scene && layersOf(scene, viewport, moving), [scene, moving]);
  const litMark = scene?.marks.find(({ node }) => node.node === lit.value);
  const selectedMark = scene?.marks.find(({ node }) => node.node === props.selected);
  const shownMark = litMark ?? selectedMark;
  const highlight = shownMark && props.highlight?.(shownMark);

  function pointedBy(event: MouseEvent): Pointed {
    if (!scene) return {};
    const [x, y] = pointer(event, svg.current);
    const point = { x: (x - origin.x) / scale, y: (y - origin.y) / scale };
    const mark = markAt(scene.marks, point);
    if (mark) return canPick(mark) ? { mark } : {};
    return { edge: onPickEdge && edgeAt(scene, point) };
  }

  function point({ mark, edge }: Pointed): void {
    lit.value = mark?.node.node;
    litEdge.value = edge;
  }

  function pick(event: MouseEvent): void {
    const { mark, edge } = pointedBy(event);
    litEdge.value = undefined;
    if (mark) props.onPick(mark.node.node, event);
    else if (edge) onPickEdge?.(edge);
    else props.onClear?.();
  }

  return (
    <figure
      class={`picture ${props.class}`}
      data-dimmed={Boolean(highlight)}
      data-pointing={Boolean(litMark || litEdge.value)}
      data-zoomed={zoomable ? zoom > 1 : undefined}
      aria-busy={Boolean(!scene || moving || props.outdated)}
    >
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the table and the search box pick by key */}
      <svg
        ref={svg}
        class="picture-canvas"
        role="img"
        aria-label={props.summary}
        onPointerMove={(event) => point(event.buttons || moving ? {} : pointedBy(event))}
        onPointerLeave={() => point({})}
        onClick={pick}
      >
        <g transform={`translate(${at(origin)}) scale(${scale})`}>
          <g class="picture-figure">
            {layers?.edges}
            {scene && props.underlay?.(scene.marks, { mark: litMark, edge: litEdge.value })}
            {layers?.nodes}
            {scene && props.overlay?.(scene.marks)}
            {layers?.labels}
          </g>
          {shownMark && (
            <g class="picture-highlight">
              {highlight && Object.values(layersOf(highlight, viewport))}
              <Ring mark={shownMark} />
            </g>
          )}
        </g>
      </svg>
      {litMark &&
        props.selected === undefined &&
        (props.cardOf?.(litMark) ?? (
          <NodeCard node={litMark.node} note={props.noteOn?.(litMark)} />
        ))}
      {zoomable && (
        <div class="picture-tools">
          {props.tools}
          <ZoomButtons viewport={viewport} />
        </div>
      )}
      {props.children}
    </figure>
  );
}
