import { groups } from 'd3-array';
import { along, pathOf, straight } from '../layout/curves.js';
import { at, type Point, polar } from '../layout/geometry.js';
import type { Scene } from '../scene.js';

/** Just past the middle, so that two opposite arrows do not meet. */
function arrowhead(controls: Point[], lineWidth: number): string {
  const { angle, ...middle } = along(controls, 0.5);
  const length = 5.5 + 1.2 * lineWidth;
  const corner = (distance: number, turn: number) => polar(distance, angle + turn);
  const sides = [corner(length, Math.PI - 0.45), corner(0.87 * length, -Math.PI / 2)];
  return `M${at(middle)}m${at(corner(length + 1, 0))}l${sides.map(at).join(' ')}z`;
}

/** One path for each stroke, in order of first use. */
export function Edges({ edges, curve = straight }: Pick<Scene, 'edges' | 'curve'>) {
  return (
    <g class="picture-edges">
      {groups(edges, ({ stroke }) => stroke).flatMap(([stroke, alike], index) => {
        const { colour = 'var(--mark)', width, opacity } = stroke;
        const arrows = alike
          .filter(({ arrow }) => arrow)
          .map(({ from, to }) => arrowhead(curve(from, to), width));
        return [
          <path
            key={index}
            class="picture-edge"
            style={{ stroke: colour }}
            stroke-width={width}
            stroke-opacity={opacity}
            d={alike.map(({ from, to }) => pathOf(curve(from, to))).join('')}
          />,
          arrows.length > 0 && (
            <path key={`${index} arrows`} style={{ fill: colour }} d={arrows.join('')} />
          ),
        ];
      })}
    </g>
  );
}
