import type { Ring } from 'nearwalk';
import { countOf } from '../../text/numbers.js';
import { Glyph } from '../marks/Glyph.js';
import type { Paint } from '../scene.js';
import { Shape } from './Shape.js';
import './Legend.css';

const entries = [
  ['Query', { role: 'query', radius: 6 }],
  ['Ranked result', { role: 'result', radius: 8.5, rank: 1 }],
  ['Explored', { role: 'explored', radius: 3.5 }],
  ['Boundary, with edges not read', { role: 'boundary', radius: 3.5, stubs: 3 }],
] as const;

interface Props {
  omitted: number;
  shape: Ring[];
  guide?: string;
  paint?: Paint;
}

export function Legend({ omitted, shape, guide = 'Click one to ask from there.', paint }: Props) {
  return (
    <figcaption class="legend hint">
      <ul>
        {entries.map(([title, glyph]) => (
          <li key={title}>
            <svg viewBox="-10 -10 22 20" aria-hidden="true">
              <Glyph {...glyph} />
            </svg>
            {title}
          </li>
        ))}
        {paint?.legend.map(({ title, colour }) => (
          <li key={title}>
            <svg viewBox="-10 -10 22 20" aria-hidden="true">
              <circle r="5" style={{ fill: colour }} />
            </svg>
            <bdi>{title}</bdi>
          </li>
        ))}
      </ul>
      <p>{omitted > 0 && `${countOf(omitted, 'more node')} not drawn`}</p>
      <p class="legend-guide">
        {`Closer nodes sit nearer. ${guide}`.split(/(?<=\.) /).map((sentence) => (
          <span key={sentence}>{sentence} </span>
        ))}
      </p>
      <Shape shape={shape} />
    </figcaption>
  );
}
