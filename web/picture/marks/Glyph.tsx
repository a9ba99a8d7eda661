import { at, polar } from '../layout/geometry.js';
import type { Mark } from '../scene.js';
import './Glyph.css';

type Props = Pick<Mark, 'role' | 'radius'> &
  Partial<Pick<Mark, 'rank' | 'stubs'>> & {
    /** The direction of the stubs. */
    angle?: number;
  };

function stubPath(count: number, radius: number, angle: number): string {
  return Array.from({ length: count }, (_, stub) => {
    const way = angle + (stub - (count - 1) / 2) * 0.5;
    return `M${at(polar(radius, way))}L${at(polar(radius + 7, way))}`;
  }).join('');
}

function Shape({ role, radius }: Props) {
  if (role === 'query') {
    const reach = 1.2 * radius;
    return <path class="glyph-query" d={`M0 ${-reach}L${reach} 0L0 ${reach}L${-reach} 0Z`} />;
  }
  if (role === 'boundary') {
    const half = 0.9 * radius;
    return <rect class="glyph-boundary" x={-half} y={-half} width={2 * half} height={2 * half} />;
  }
  return <circle class={`glyph-${role}`} r={radius} />;
}

/** The symbol of a role, centred on the origin. The picture and its legend share it. */
export function Glyph({ role, radius, rank, stubs = 0, angle = 0 }: Props) {
  return (
    <>
      {stubs > 0 && <path class="glyph-stubs" d={stubPath(stubs, radius, angle)} />}
      <Shape role={role} radius={radius} />
      {rank !== undefined && (
        <text class="glyph-rank" dy="0.36em" font-size={1.05 * radius}>
          {rank}
        </text>
      )}
    </>
  );
}
