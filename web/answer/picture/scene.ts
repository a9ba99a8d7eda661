/** What a canvas draws: plain data, in pixels from the middle of the frame. */
import type { NodeInfo } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import type { Curve } from './layout/curves.js';
import type { Point } from './layout/geometry.js';
import type { LabelRequest, Obstacle } from './layout/labels.js';

/**
 * It decides a node's shape and its usual colour. The first six tell a node's part in a search:
 * `link` was not reached, and is drawn because it joins others. The rest serve other views.
 */
export type Role =
  | 'query'
  | 'result'
  | 'explored'
  | 'boundary'
  | 'link'
  | 'unexplored'
  | 'filled'
  | 'outlined'
  | 'hollow'
  | 'start'
  | 'goal';

/** How a node looks. A picture and its legend share it. */
export interface Look {
  role: Role;
  radius: number;
  /** A CSS colour in place of its role's. */
  colour?: string;
  /** One of `symbols.ts` in place of its role's shape. */
  symbol?: number;
  /** A rank to write on it, such as "=3". */
  badge?: number | string;
  /** How many short lines stand for its edges that were not read. */
  stubs?: number;
}

/** A node in its place. */
export interface Mark extends Point, Look {
  node: NodeInfo;
  label?: LabelRequest;
}

export interface Stroke {
  /** A CSS colour. Default: grey. */
  colour?: string;
  width: number;
  opacity: number;
  /** As SVG's `stroke-dasharray`. */
  dashes?: string;
}

export interface Edge {
  from: Mark;
  to: Mark;
  /** Edges that share this object are drawn as one path. */
  stroke: Stroke;
  arrow?: boolean;
  /** In place of the scene's. */
  curve?: Curve;
}

export interface Scene {
  /** The most important first: it lies on top, and gets its label first. */
  marks: Mark[];
  edges: Edge[];
  /** The shape of every edge. Default: straight. */
  curve?: Curve;
  /** What labels should keep off, beside the marks. */
  obstacles?: Obstacle[];
  /** Drawn under the edges. */
  background?: ComponentChildren;
}

/** Colours for nodes, by what a view knows of them. */
export interface Paint {
  /** A CSS colour such as `var(--kind-2)`, or nothing for the colour of the node's role. */
  colourOf(node: NodeInfo): string | undefined;
  /** What the colours stand for. */
  title?: string;
  legend: readonly ColourKey[];
}

export interface ColourKey {
  title: string;
  colour: string;
  /** Present if the key is a filter: whether it is in force, and the way to change that. */
  filter?: { on: boolean; toggle(): void };
}
