import type { ComponentChildren } from 'preact';
import { plural } from '../../../../wasm/contract/wording/numbers.js';
import { Glyph } from '../marks/Glyph.js';
import type { ColourKey, Look, Paint, Stroke } from '../scene.js';
import './Legend.css';

export type Key = readonly [title: string, look: Look | Stroke, filter?: ColourKey['filter']];

export const roleKeys = {
  query: ['Query', { role: 'query', radius: 6 }],
  result: ['Result', { role: 'result', radius: 8.5, badge: 1 }],
  explored: ['Explored', { role: 'explored', radius: 3.5 }],
  boundary: ['Boundary: edges not read', { role: 'boundary', radius: 3.5, stubs: 3 }],
} satisfies Record<string, Key>;

export function colourKeys(legend: Paint['legend'] = []): Key[] {
  return legend.map(({ title, colour, filter }) => [
    title,
    { role: 'filled', radius: 5, colour },
    filter,
  ]);
}

function Keys({ keys, ...more }: { keys: Key[]; class?: string; 'data-title'?: string }) {
  return (
    <ul {...more}>
      {keys.map(([title, look, filter], index) => {
        const key = (
          <>
            <svg viewBox="-10 -10 22 20" aria-hidden="true">
              {'role' in look ? (
                <Glyph look={look} />
              ) : (
                <path
                  class="picture-edge"
                  d="M-8 0H10"
                  style={{ stroke: look.colour }}
                  stroke-width={look.width}
                  stroke-dasharray={look.dashes}
                />
              )}
            </svg>
            <bdi>{title}</bdi>
          </>
        );
        return (
          <li key={index}>
            {filter ? (
              <button
                type="button"
                title={filter.on ? 'Take this filter off' : `List only ${title}`}
                aria-pressed={filter.on}
                onClick={filter.toggle}
              >
                {key}
              </button>
            ) : (
              key
            )}
          </li>
        );
      })}
    </ul>
  );
}

interface Props {
  keys: Key[];
  /** Its colours get a row of their own. */
  paint?: Paint;
  /** How many nodes the picture leaves out. */
  omitted?: number;
  /** How to read the picture and what a click does, a sentence each. */
  guide?: string[];
  children?: ComponentChildren;
}

export function Legend({ keys, paint, omitted = 0, guide, children }: Props) {
  return (
    <figcaption class="legend hint">
      {paint && paint.legend.length > 0 && (
        <Keys class="legend-colours" data-title={paint.title} keys={colourKeys(paint.legend)} />
      )}
      <Keys keys={keys} />
      {omitted > 0 && <p class="legend-omitted">{plural(omitted, 'more node')} not drawn</p>}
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
