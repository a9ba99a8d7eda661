import { useMemo } from 'preact/hooks';
import type { Size } from '../layout/geometry.js';
import { type MeasureText, placeLabels } from '../layout/labels.js';
import type { Scene } from '../scene.js';
import type { Viewport } from '../use-viewport.js';

/** Measures text as the element would set it, without a reflow. */
function textMeasurer(element: Element): MeasureText {
  const context = document.createElement('canvas').getContext('2d');
  const family = getComputedStyle(element).fontFamily;
  const known = new Map<string, Size>();
  return (text, { size, weight }) => {
    const key = `${size} ${weight} ${text}`;
    let box = known.get(key);
    if (!box) {
      if (context) context.font = `${weight} ${size}px ${family}`;
      const width = context?.measureText(text).width ?? size * text.length;
      box = { width: width + 5, height: 1.35 * size };
      known.set(key, box);
    }
    return box;
  };
}

/** The labels of a scene's marks, as many as fit without overlap. */
export function Labels({ scene, viewport }: { scene: Scene; viewport: Viewport }) {
  const { svg, size, zoom } = viewport;
  const measure = useMemo(() => svg.current && textMeasurer(svg.current), [size]);
  if (!size || !measure) return null;
  const labels = placeLabels(scene.marks, scene.obstacles ?? [], { size, zoom }, measure);
  return (
    <g>
      {labels.map(({ text, strong, size, weight, x, y }, index) => (
        <text
          key={index}
          class={strong ? 'picture-label strong' : 'picture-label'}
          x={x.toFixed(1)}
          y={y.toFixed(1)}
          dy="0.36em"
          font-size={size}
          font-weight={weight}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
