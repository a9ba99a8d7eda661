import { groups } from 'd3-array';
import { along, pathOf, straight } from '../layout/curves.js';
import { at, type Point, polar } from '../layout/geometry.js';
import type { Edge, Scene } from '../scene.js';

export const controlsOf = ({ from, to, curve }: Edge, usual = straight): Point[] =>
  (curve ?? usual)(from, to);

/** Just past the middle, so that two opposite arrows do not meet. */
function arrowhead(controls: Point[], lineWidth: number): string {
  const { angle, ...middle } = along(controls, 0.5);
  const length = 5.5 + 1.2 * lineWidth;
  const corner = (distance: number, turn: number) => polar(distance, angle + turn);
  const sides = [corner(length, Math.PI - 0.45), corner(0.87 * length, -Math.PI / 2)];
  return `M${at(middle)}m${at(corner(length + 1, 0))}l${sides.map(at).join(' ')}z`;
}

/** One path for each stroke, in order of first use. */
export function Edges({ edges, curve }: Pick<Scene, 'edges' | 'curve'>) {
  return (
    <g class="picture-edges">
      {groups(edges, ({ stroke }) => stroke).flatMap(([stroke, alike], index) => {
        const { colour = 'var(--mark)', width, opacity, dashes } = stroke;
        const arrows = alike
          .filter(({ arrow }) => arrow)
          .map((edge) => arrowhead(controlsOf(edge, curve), width));
        return [
          <path
            key={index}
            class="picture-edge"
            style={{ stroke: colour }}
            stroke-width={width}
            stroke-opacity={opacity}
            stroke-dasharray={dashes}
            d={alike.map((edge) => pathOf(controlsOf(edge, curve))).join('')}
          />,
          arrows.length > 0 && (
            <path key={`${index} arrows`} style={{ fill: colour }} d={arrows.join('')} />
          ),
        ];
      })}
    </g>
  );
}
