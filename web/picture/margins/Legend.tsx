import type { ComponentChildren } from 'preact';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { Glyph } from '../marks/Glyph.js';
import type { Look, Paint } from '../scene.js';
import './Legend.css';

export type Key = readonly [title: string, look: Look];

export const roleKeys = {
  query: ['Query', { role: 'query', radius: 6 }],
  result: ['Ranked result', { role: 'result', radius: 8.5, badge: 1 }],
  explored: ['Explored', { role: 'explored', radius: 3.5 }],
  boundary: ['Boundary, with edges not read', { role: 'boundary', radius: 3.5, stubs: 3 }],
} satisfies Record<string, Key>;

export function colourKeys(legend: Paint['legend'] = []): Key[] {
  return legend.map(({ title, colour }) => [title, { role: 'filled', radius: 4.5, colour }]);
}

interface Props {
  keys: Key[];
  /** How many nodes the picture leaves out. */
  omitted?: number;
  /** How to read the picture and what a click does, a sentence each. */
  guide?: string[];
  children?: ComponentChildren;
}

export function Legend({ keys, omitted = 0, guide, children }: Props) {
  return (
    <figcaption class="legend hint">
      <ul>
        {keys.map(([title, look], index) => (
          <li key={index}>
            <svg viewBox="-10 -10 22 20" aria-hidden="true">
              <Glyph look={look} />
            </svg>
            <bdi>{title}</bdi>
          </li>
        ))}
      </ul>
      {omitted > 0 && <p>{plural(omitted, 'more node')} not drawn</p>}
      {guide && (
        <p class="legend-guide">
          {guide.map((sentence) => (
            <span key={sentence}>{sentence} </span>
          ))}
        </p>
      )}
      {children}
    </figcaption>
  );
}
