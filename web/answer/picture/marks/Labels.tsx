import { useMemo } from 'preact/hooks';
import { LINE_HEIGHT, placeLabels } from '../layout/labels.js';
import { textMeasurer } from '../measure-text.js';
import type { Scene } from '../scene.js';
import type { Viewport } from '../use-viewport.js';

/** The labels of a scene's marks, as many as fit without overlap. */
export function Labels({ scene, viewport }: { scene: Scene; viewport: Viewport }) {
  const { svg, size, zoom } = viewport;
  const measure = useMemo(
    () => svg.current && textMeasurer(getComputedStyle(svg.current).fontFamily),
    [size],
  );
  if (!size || !measure) return null;
  const labels = placeLabels(scene.marks, scene.obstacles ?? [], { size, zoom }, measure);
  return (
    <g>
      {labels.flatMap(({ lines, strong, size, weight, x, y }, index) =>
        lines.map((text, line) => (
          <text
            key={`${index} ${line}`}
            class={strong ? 'picture-label strong' : 'picture-label'}
            x={x.toFixed(1)}
            y={(y + LINE_HEIGHT * size * (line - (lines.length - 1) / 2)).toFixed(1)}
            dy="0.36em"
            font-size={size}
            font-weight={weight}
          >
            {text}
          </text>
        )),
      )}
    </g>
  );
}
