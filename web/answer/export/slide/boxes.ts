/**
 * A chart that is made of HTML boxes, copied as SVG just as the browser has laid it out.
 * Pseudo-elements have no box to measure, so such a chart draws nothing with them.
 */

import { flatten, make } from './flatten.js';
import { isElement, isSvg, isText } from './node-kinds.js';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const isClear = (colour: string) => /^rgba\(.*, 0\)$/.test(colour);

function shapesOf(style: CSSStyleDeclaration, { x, y, width, height }: DOMRect): SVGElement[] {
  const rx = Math.min(parseFloat(style.borderTopLeftRadius) || 0, width / 2, height / 2);
  const fill = isClear(style.backgroundColor) ? 'none' : style.backgroundColor;
  const widths = SIDES.map((side) => parseFloat(style.getPropertyValue(`border-${side}-width`)));
  const frame = widths.every(Boolean) && {
    stroke: style.borderTopColor,
    'stroke-width': widths[0],
  };
  const box =
    fill !== 'none' || frame ? [make('rect', { x, y, width, height, rx, fill, ...frame })] : [];
  const lines = [
    `${x} ${y}h${width}`,
    `${x + width} ${y}v${height}`,
    `${x} ${y + height}h${width}`,
    `${x} ${y}v${height}`,
  ];
  const borders = SIDES.flatMap((side, index) => {
    const stroke = style.getPropertyValue(`border-${side}-color`);
    if (frame || !widths[index]) return [];
    return make('path', { d: `M${lines[index]}`, stroke, 'stroke-width': widths[index] });
  });
  return [...box, ...borders];
}

/** One element for each line. What lies beyond `right` is cut off, as the page cuts it. */
function linesOf(text: Text, style: CSSStyleDeclaration, right: number): SVGElement[] {
  const range = new Range();
  const lines: { box: DOMRect; letters: string }[] = [];
  for (const { 0: letter, index } of text.data.matchAll(/./gsu)) {
    range.setStart(text, index);
    range.setEnd(text, index + letter.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    if (box.right > right + 1) continue;
    if (line && Math.abs(line.box.y - box.y) < box.height / 2) line.letters += letter;
    else if (letter.trim()) lines.push({ box, letters: letter });
  }
  const font = { 'font-size': parseFloat(style.fontSize), 'font-weight': style.fontWeight };
  const look = {
    ...font,
    'font-family': style.fontFamily,
    'font-style': style.fontStyle,
    fill: style.color,
  };
  return lines.map(({ box, letters }) =>
    make('text', { x: box.x, y: box.y + 0.8 * box.height, ...look }, letters),
  );
}

function copy(element: Element, right: number): SVGElement[] {
  const style = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  if (style.display === 'none' || element.matches('.visually-hidden')) return [];
  if (isSvg(element)) {
    const { x, y, width, height } = box;
    const own = ['viewBox', 'preserveAspectRatio'].filter((name) => element.hasAttribute(name));
    const framing = Object.fromEntries(own.map((name) => [name, element.getAttribute(name)]));
    return [
      make('svg', { x, y, width, height, overflow: 'visible', ...framing }, ...flatten(element)),
    ];
  }
  const edge = style.overflowX === 'visible' ? right : Math.min(right, box.right);
  const inner = [...element.childNodes].flatMap((child) => {
    if (isText(child)) return linesOf(child, style, edge);
    return isElement(child) ? copy(child, edge) : [];
  });
  if (style.rotate === 'none') return [...shapesOf(style, box), ...inner];
  // The bounding box of a turned element is larger than the element.
  const [width, height] = [style.width, style.height].map(parseFloat);
  const transform = `translate(${box.x + box.width / 2} ${box.y + box.height / 2}) rotate(${parseFloat(style.rotate)})`;
  const upright = new DOMRect(-width / 2, -height / 2, width, height);
  return [make('g', { transform }, ...shapesOf(style, upright)), ...inner];
}

/** The element's content, as large as fits in the frame. */
export function copyBoxes(element: Element, frame: Record<string, number>): SVGElement {
  const { x, y, width, height } = element.getBoundingClientRect();
  const viewBox = [x - 4, y - 4, width + 8, height + 8].join(' ');
  return make('svg', { ...frame, viewBox }, ...copy(element, Infinity));
}
