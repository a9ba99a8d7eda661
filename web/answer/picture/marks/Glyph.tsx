import { at, polar } from '../layout/geometry.js';
import type { Look, Role } from '../scene.js';
import { DIAMOND, SQUARE, symbolPath } from './symbols.js';
import './marks.css';

const ROLE_SYMBOLS: Partial<Record<Role, number>> = { query: DIAMOND, boundary: SQUARE };

/** Symbol 0 is the circle. */
export const symbolOf = ({ role, symbol }: Look): number => symbol ?? ROLE_SYMBOLS[role] ?? 0;

function stubPath(count: number, radius: number, angle: number): string {
  return Array.from({ length: count }, (_, stub) => {
    const way = angle + (stub - (count - 1) / 2) * 0.5;
    return `M${at(polar(radius, way))}L${at(polar(radius + 7, way))}`;
  }).join('');
}

/** One node's shape, centred on the origin. Its stubs point towards `angle`. */
export function Glyph({ look, angle = 0 }: { look: Look; angle?: number }) {
  const { role, radius, colour, badge, stubs } = look;
  const symbol = symbolOf(look);
  const paint = { class: `glyph glyph-${role}`, style: { '--paint': colour } };
  return (
    <>
      {stubs ? <path class="glyph-stubs" d={stubPath(stubs, radius, angle)} /> : null}
      {symbol ? (
        <path {...paint} d={`M0 0${symbolPath(symbol, radius)}`} />
      ) : (
        <circle {...paint} r={radius} />
      )}
      {badge !== undefined && (
        <text
          class="glyph-badge"
          dy="0.36em"
          font-size={(`${badge}`.length > 2 ? 0.8 : 1.05) * radius}
        >
          {badge}
        </text>
      )}
    </>
  );
}
