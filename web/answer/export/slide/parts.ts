/** The parts of a slide, each drawn into a box. */
import type { Result } from 'nearwalk';
import { flatten, make } from './flatten.js';
import type { Typesetter } from './typesetter.js';

/** Given by its top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const MOST_ENLARGEMENT = 1.8;
const MOST_ROWS = 10;

/** What is on show of a live drawing, without its empty margins, as large as fits. */
export function drawing(svg: SVGSVGElement, box: Box): SVGElement {
  const { baseVal } = svg.viewBox;
  const frame = baseVal?.width
    ? baseVal
    : { x: 0, y: 0, width: svg.clientWidth, height: svg.clientHeight };
  const ink = svg.getBBox();
  const [x, y] = [Math.max(ink.x - 4, frame.x), Math.max(ink.y - 4, frame.y)];
  const width = Math.min(ink.x + ink.width + 4, frame.x + frame.width) - x;
  const height = Math.min(ink.y + ink.height + 4, frame.y + frame.height) - y;
  const scale = Math.min(box.width / width, box.height / height, MOST_ENLARGEMENT);
  const place = {
    x: box.x + (box.width - scale * width) / 2,
    y: box.y + (box.height - scale * height) / 2,
    width: scale * width,
    height: scale * height,
  };
  return make('svg', { ...place, viewBox: [x, y, width, height].join(' ') }, ...flatten(svg));
}

/** The entries that fit on one line, ending at the box's right. */
export function legend(typesetter: Typesetter, entries: Element[], box: Box): SVGElement {
  const type = { size: 14, colour: 'ink-soft', room: 240 } as const;
  const items: SVGElement[] = [];
  let x = 0;
  for (const entry of entries) {
    const title = entry.lastChild?.textContent ?? '';
    const width = 28 + Math.min(typesetter.width(title, type), type.room);
    if (x + width > box.width) break;
    const glyph = flatten(entry.querySelector('svg') ?? entry);
    items.push(make('g', { transform: `translate(${x + 10} -5)` }, ...glyph));
    items.push(typesetter.write(title, x + 28, 0, type));
    x += width + 16;
  }
  return make('g', { transform: `translate(${box.x + box.width - x + 16} ${box.y})` }, ...items);
}

export function list(
  typesetter: Typesetter,
  results: readonly Result[],
  format: (score: number) => string,
  box: Box,
): SVGElement[] {
  const step = Math.min(42, box.height / Math.min(results.length, MOST_ROWS));
  const right = box.x + box.width;
  return results.slice(0, MOST_ROWS).flatMap(({ label, score }, index) => {
    const y = box.y + (index + 0.5) * step;
    const figure = { size: 18, colour: 'ink-soft', anchor: 'end' } as const;
    const room = box.width - 52 - typesetter.width(format(score), figure);
    return [
      make('circle', { cx: box.x + 13, cy: y, r: 13, fill: typesetter.colours.accent }),
      typesetter.write(`${index + 1}`, box.x + 13, y + 5, {
        size: 14,
        weight: 700,
        colour: 'paper',
        anchor: 'middle',
      }),
      typesetter.write(label, box.x + 38, y + 6.5, { size: 19, weight: 500, room }),
      typesetter.write(format(score), right, y + 6.5, figure),
    ];
  });
}
