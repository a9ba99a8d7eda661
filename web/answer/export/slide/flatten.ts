/** Copies live SVG with its styles written out, as plainly as slide programs need them. */
import { isSvg, isText } from './node-kinds.js';

const SVG = 'http://www.w3.org/2000/svg';

/** With the values that need no writing. */
const PAINT = {
  fill: '',
  'fill-opacity': '1',
  opacity: '1',
};
const STROKE = {
  stroke: '',
  'stroke-width': '1px',
  'stroke-opacity': '1',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'vector-effect': 'none',
};
const TYPE = {
  'font-size': '',
  'font-weight': '400',
  'font-style': 'normal',
  'text-anchor': 'start',
};
const DROPPED = /^(class|style|id|role|tabindex|aria-.*|data-.*)$/;
const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function make(
  tag: string,
  attributes: Record<string, string | number> = {},
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS(SVG, tag) as SVGElement;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  for (const child of children) {
    element.append(typeof child === 'string' ? child.replace(NOT_IN_XML, '\uFFFD') : child);
  }
  return element;
}

function written(style: CSSStyleDeclaration, usual: Record<string, string>) {
  const values = Object.keys(usual).map((name) => [name, style.getPropertyValue(name)]);
  const unusual = values.filter(([name, value]) => value !== usual[name]);
  return Object.fromEntries(unusual.map(([name, value]) => [name, value.replaceAll('px', '')]));
}

function flattenOne(node: Node): (Node | string)[] {
  if (!isSvg(node)) return isText(node) ? [node.data] : [];
  const style = getComputedStyle(node);
  if (style.display === 'none' || style.visibility === 'hidden') return [];
  const kept = [...node.attributes].filter(({ name }) => !DROPPED.test(name));
  const own = Object.fromEntries(kept.map(({ name, value }) => [name, value]));
  const copy = (attributes: object) =>
    make(node.localName, { ...own, ...attributes }, ...flatten(node));
  if (node.localName === 'g') return [copy(written(style, { opacity: '1' }))];

  const holdsText = 'getComputedTextLength' in node;
  if (own.dy?.endsWith('em')) own.dy = (parseFloat(own.dy) * parseFloat(style.fontSize)).toFixed(2);
  const filled = written(style, holdsText ? { ...PAINT, ...TYPE } : PAINT);
  if (style.stroke === 'none') return [copy(filled)];
  const stroked = { ...filled, ...written(style, STROKE) };
  // Slide programs ignore paint-order, so a halo is a shape of its own.
  return style.paintOrder.startsWith('stroke') ? [copy(stroked), copy(filled)] : [copy(stroked)];
}

/** Copies of the children of a live element. */
export const flatten = (parent: Element): (Node | string)[] =>
  [...parent.childNodes].flatMap(flattenOne);
