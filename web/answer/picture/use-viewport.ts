import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useSize } from '../../controls/use-size.js';
import type { Point, Size } from './layout/geometry.js';

const MOST_ZOOM = 5;
const KEY_PAN = 60;

export interface Viewport {
  svg: RefObject<SVGSVGElement | null>;
  zoomable: boolean;
  /** Absent until the element has been measured. */
  size?: Size;
  zoom: number;
  /** How much more the drawing is enlarged, until a gesture ends and `zoom` catches up. */
  scale: number;
  /** Where the middle of the scene lies in the element. */
  origin: Point;
  zoomBy(factor: number): void;
  reset(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** Leaves the page its scrolling: a wheel or a finger that is on its way past the figure. */
function isMeantForFigure(this: SVGSVGElement, event: WheelEvent | TouchEvent): boolean {
  const zoomed = zoomTransform(this).k > 1;
  if ('touches' in event) return zoomed || event.touches.length > 1;
  if (event.type !== 'wheel') return event.button === 0;
  const page = this.getRootNode();
  const atTop = page instanceof Document && page.documentElement.scrollTop === 0;
  return zoomed || event.ctrlKey || atTop;
}

/**
 * The size of a canvas, and its pan and zoom by pointer, wheel and keys. `deferred` is for a scene
 * that takes too long to draw again at every step of a gesture.
 */
export function useViewport({ zoomable = true, deferred = false } = {}): Viewport {
  const svg = useRef<SVGSVGElement>(null);
  const size = useSize(svg);
  const [transform, setTransform] = useState(zoomIdentity);
  const [settledZoom, settle] = useState(1);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([1, MOST_ZOOM])
        .clickDistance(4)
        .filter(isMeantForFigure)
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform))
        .on('end', (event: D3ZoomEvent<SVGSVGElement, unknown>) => settle(event.transform.k)),
    [],
  );
  const selection = () => select(svg.current as SVGSVGElement);
  const reset = () => behaviour.transform(selection(), zoomIdentity);
  const zoomBy = (factor: number) => behaviour.scaleBy(selection(), factor);

  useLayoutEffect(() => {
    if (zoomable) selection().call(behaviour).on('dblclick.zoom', null);
  }, []);
  useLayoutEffect(() => {
    const { width = 0, height = 0 } = size ?? {};
    // Left to itself, D3 would measure the element at each call, which forces a layout.
    behaviour.extent([
      [0, 0],
      [width, height],
    ]);
    behaviour.translateExtent([
      [-width / 4, -height / 4],
      [1.25 * width, 1.25 * height],
    ]);
  }, [size]);

  function onKeyDown(event: KeyboardEvent): void {
    const pan = (x: number, y: number) => () =>
      behaviour.translateBy(selection(), (x * KEY_PAN) / transform.k, (y * KEY_PAN) / transform.k);
    const actions: Record<string, () => void> = {
      ArrowLeft: pan(1, 0),
      ArrowRight: pan(-1, 0),
      ArrowUp: pan(0, 1),
      ArrowDown: pan(0, -1),
      '+': () => zoomBy(1.5),
      '=': () => zoomBy(1.5),
      '-': () => zoomBy(1 / 1.5),
      '0': reset,
    };
    if (!actions[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    actions[event.key]();
  }

  const [x, y] = transform.apply([(size?.width ?? 0) / 2, (size?.height ?? 0) / 2]);
  const drawnAt = deferred ? settledZoom : transform.k;
  const scale = transform.k / drawnAt;
  return { svg, zoomable, size, zoom: drawnAt, scale, origin: { x, y }, zoomBy, reset, onKeyDown };
}
