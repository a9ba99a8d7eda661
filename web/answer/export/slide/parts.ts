/** The parts of a slide, each drawn into a box. */
import { formatRank, TIE_NOTE } from '../../../../wasm/contract/wording/lists.js';
import { formatCount } from '../../../../wasm/contract/wording/numbers.js';
import { notationOf } from '../../../../wasm/contract/wording/scores.js';
import type { Results } from '../../../workspace/on-show.js';
import { flatten, make } from './flatten.js';
import type { Type, Typesetter } from './typesetter.js';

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

/** On one line, or else on two. */
function name(
  typesetter: Typesetter,
  text: string,
  x: number,
  y: number,
  type: Type & { room: number },
) {
  const [first, ...rest] = typesetter.wrap(text, type);
  if (rest.length === 0) return [typesetter.write(text, x, y + 0.35 * type.size, type)];
  return [first, rest.join(' ')].map((line, at) =>
    typesetter.write(line, x, y - 3 + 16 * at, type),
  );
}

/** The start of a list, over a note on how to read it. */
export function rows(
  typesetter: Typesetter,
  list: NonNullable<Results['list']>,
  box: Box,
): SVGElement[] {
  const { results } = list;
  const shown = results.slice(0, MOST_ROWS);
  const asShare = (score: number) => `${Math.round((100 * score) / results[0].score)}%`;
  const { write, factor } =
    'user' in list
      ? { write: asShare, factor: 'shares of the first' }
      : notationOf(results.map(({ score }) => score));
  const small = { size: 13, colour: 'ink-soft', room: box.width } as const;
  const notes = [
    shown.length < results.length && `The first ${shown.length} of ${formatCount(results.length)}.`,
    factor && `Scores are ${factor}.`,
    shown.some(({ tied }) => tied) && TIE_NOTE,
  ];
  const lines = typesetter.wrap(notes.filter(Boolean).join(' '), small).filter(Boolean);
  const step = Math.min(42, (box.height - 16 * lines.length) / Math.max(1, shown.length));
  const badge = { size: 13, weight: 700, colour: 'paper', anchor: 'middle' } as const;
  const figure = { size: 18, colour: 'ink-soft', anchor: 'end' } as const;
  const room =
    box.width - 52 - Math.max(...shown.map(({ score }) => typesetter.width(write(score), figure)));
  const fits = (size: number) =>
    shown.every(({ label }) => typesetter.width(label, { size, weight: 500 }) <= room);
  const type = { size: [19, 17].find(fits) ?? 15, weight: 500, room };
  return [
    ...shown.flatMap((result, index) => {
      const y = box.y + (index + 0.5) * step;
      const score = write(result.score);
      const fill = typesetter.resolve(result.colour ?? 'var(--accent)');
      return [
        make('circle', { cx: box.x + 13, cy: y, r: 14, fill }),
        typesetter.write(formatRank(result), box.x + 13, y + 4.5, badge),
        ...name(typesetter, result.label, box.x + 38, y, type),
        typesetter.write(score, box.x + box.width, y + 6.5, figure),
      ];
    }),
    ...lines.map((line, at) =>
      typesetter.write(line, box.x, box.y + step * shown.length + 16 * (at + 1), small),
    ),
  ];
}
