/** The view on show as a 16:9 slide: its headline, its drawings, and the list if it has one. */
import type { Results } from '../../../workspace/on-show.js';
import { copyBoxes } from './boxes.js';
import { make } from './flatten.js';
import { drawing, legend, rows } from './parts.js';
import { type Type, Typesetter } from './typesetter.js';

export const SLIDE = { width: 1280, height: 720 };
const MARGIN = 56;
const COLUMN = 380;
const FOOT = SLIDE.height - 28;

export interface Subject {
  /** The `.nearwalk` element whose view is wanted. */
  root: Element;
  /** The graph's title and source. */
  source: string;
  /** Present when the view shows one list. */
  list?: Results['list'];
  /** Sentences on what the answer is, and what it promises. */
  notes: string[];
}

/** Pictures and charts, as against icons. */
export function drawingsIn(root: Element): SVGSVGElement[] {
  const all = root.querySelectorAll<SVGSVGElement>('svg[role=img]');
  return [...all].filter(({ clientWidth, clientHeight }) => clientWidth > 150 && clientHeight > 80);
}

/** The figure of a view that draws its chart with HTML. */
export const boxChartIn = (root: Element): Element | undefined =>
  root.querySelector('.stage-figure :is(.slope, .comparison, .paths)') ?? undefined;

export const headlineIn = (root: Element): string =>
  root.querySelector('.headline h2')?.textContent ?? '';

const filtersIn = (root: Element): string => root.querySelector('.filter-note')?.textContent ?? '';

/** One line, or two with the query's name whole on the second. */
function headlineLines(
  typesetter: Typesetter,
  root: Element,
  type: Type & { room: number },
): string[] {
  const headline = headlineIn(root);
  const [first, ...rest] = typesetter.wrap(headline, type);
  if (rest.length === 0) return [first];
  const name = root.querySelector('.headline h2 bdi')?.textContent ?? '';
  const fits = name !== '' && headline.endsWith(name) && typesetter.width(name, type) <= type.room;
  return fits ? [headline.slice(0, -name.length), name] : [first, rest.join(' ')];
}

function withList(
  typesetter: Typesetter,
  root: Element,
  list: NonNullable<Subject['list']>,
  sentences: string[],
): SVGElement[] {
  const heading = { size: 38, weight: 700, serif: true, room: COLUMN + 40 };
  const shown = headlineLines(typesetter, root, heading);
  const top = 40 + 44 * shown.length;
  const small = { size: 17, colour: 'ink-soft', room: COLUMN } as const;
  const notes = [filtersIn(root), ...sentences]
    .filter(Boolean)
    .flatMap((note) => typesetter.wrap(note, small));
  const rule = top + 28 + 24 * notes.length;
  const chart = boxChartIn(root);
  const [picture] = chart ? [] : drawingsIn(root);
  const left = MARGIN + COLUMN + 48;
  const stage = { x: left, y: 28, width: SLIDE.width - left - 40, height: FOOT - 60 };
  return [
    ...shown.map((line, index) => typesetter.write(line, MARGIN, 84 + 44 * index, heading)),
    ...notes.map((note, index) => typesetter.write(note, MARGIN, top + 34 + 24 * index, small)),
    make('path', { d: `M${MARGIN} ${rule}h${COLUMN}`, stroke: typesetter.colours.ink }),
    ...rows(typesetter, list, {
      x: MARGIN,
      y: rule + 10,
      width: COLUMN,
      height: FOOT - rule - 40,
    }),
    ...(picture ? [drawing(picture, stage)] : chart ? [copyBoxes(chart, stage)] : []),
  ];
}

/** The first drawing large, and any others in a column beside it, each under its caption. */
function withCharts(typesetter: Typesetter, root: Element, subtitle: string): SVGElement[] {
  const room = SLIDE.width - 2 * MARGIN;
  const [main, ...charts] = drawingsIn(root);
  const note = { size: 17, colour: 'ink-soft', room } as const;
  const filters = typesetter.wrap(filtersIn(root), note).filter(Boolean);
  const top = 140 + 24 * filters.length;
  const height = FOOT - 32 - top;
  const step = height / charts.length;
  const x = SLIDE.width - MARGIN - COLUMN;
  const captionOf = (svg?: Element) =>
    svg?.parentNode?.querySelector('figcaption:not(.legend)')?.textContent ?? '';
  const width = charts.length > 0 ? room - COLUMN - 40 : room;
  const key = root.querySelector<HTMLElement>('[data-in-words]')?.dataset.inWords;
  const small = { size: 14, colour: 'ink-soft', anchor: 'end' } as const;
  return [
    ...(key && charts.length > 0 ? [typesetter.write(key, MARGIN + room, FOOT, small)] : []),
    typesetter.write(headlineIn(root), MARGIN, 76, { size: 38, weight: 700, serif: true, room }),
    typesetter.write(subtitle, MARGIN, 112, { size: 20, colour: 'ink-soft', room }),
    ...filters.map((line, index) => typesetter.write(line, MARGIN, 138 + 24 * index, note)),
    main
      ? drawing(main, { x: MARGIN, y: top, width, height: height - 32 })
      : copyBoxes(boxChartIn(root) ?? root, { x: MARGIN, y: top, width, height }),
    typesetter.write(captionOf(main), MARGIN, top + height - 6, {
      size: 17,
      serif: true,
      room: width,
    }),
    ...charts.flatMap((svg, index) => {
      const y = top + index * step + 28;
      return [
        typesetter.write(captionOf(svg), x, y, { size: 16, weight: 600, room: COLUMN }),
        drawing(svg, { x, y: y + 8, width: COLUMN, height: Math.min(step - 52, 190) }),
      ];
    }),
  ];
}

export function drawSlide({ root, source, list, notes }: Subject): string {
  const typesetter = new Typesetter(root);
  const entries = [...(root.querySelector('.legend')?.querySelectorAll('li') ?? [])];
  const left = MARGIN + COLUMN + 48;
  const svg = make(
    'svg',
    { ...SLIDE, viewBox: `0 0 ${SLIDE.width} ${SLIDE.height}`, 'font-family': typesetter.sans },
    make('title', {}, headlineIn(root)),
    make('rect', { ...SLIDE, fill: typesetter.colours.paper }),
    ...(list
      ? withList(typesetter, root, list, notes)
      : withCharts(typesetter, root, notes.join(' '))),
    typesetter.write(source, MARGIN, FOOT, { size: 14, colour: 'ink-soft', room: COLUMN + 30 }),
    legend(typesetter, entries, {
      x: left,
      y: FOOT,
      width: SLIDE.width - left - MARGIN,
      height: 0,
    }),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
}
