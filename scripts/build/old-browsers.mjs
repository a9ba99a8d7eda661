/** What lets the page, the element and the lesson run in the oldest browsers of docs/hosting.md. */

const OLDEST = 'Chrome 111, Firefox 121 or Safari 16.4';

/** The last features to reach each of those three. */
const IS_SUPPORTED = [
  'self.DecompressionStream',
  '[].toSorted',
  'CSS.supports("selector(:has(a))")',
  'CSS.supports("color","color-mix(in srgb,red,red)")',
].join('&&');

const MESSAGE = JSON.stringify(
  `This browser is too old for Nearwalk. It needs ${OLDEST}, or a later one.`,
);

/** Shows the message where the app, or each figure, would be. */
const REFUSALS = {
  page: `document.body.insertAdjacentHTML("afterbegin",'<p role="alert" style="margin:2em;font:1.2em sans-serif">'+${MESSAGE}+"</p>")`,
  element: `customElements.get("nearwalk-graph")||customElements.define("nearwalk-graph",class extends HTMLElement{constructor(){super();this.attachShadow({mode:"open"}).innerHTML="<p>"+${MESSAGE}+"</p>"}})`,
};

/** Options of esbuild: no nested CSS, and a syntax that still older browsers can parse. */
export const oldSyntax = {
  target: 'es2020',
  supported: { nesting: false, 'regexp-lookbehind-assertions': false },
};

/**
 * @param {string} script
 * @param {keyof typeof REFUSALS} kind
 */
export function withBrowserCheck(script, kind) {
  return `"use strict";if(${IS_SUPPORTED}){${script}\n}else ${REFUSALS[kind]};\n`;
}

const LIGHT_DARK = /light-dark\(([^,()]+),([^,()]+)\)/g;

/**
 * Repeats each colour that is given by `light-dark()`, for browsers without it. Such colours must be
 * set on an element that may have `data-theme`, in CSS that is not nested.
 * @param {string} css
 */
export function withColourFallback(css) {
  const rules = [
    ...css.replace(/\/\*.*?\*\//gs, '').matchAll(/([^{};]+)\{([^{}]*light-dark\([^{}]*)\}/g),
  ];
  const fallbacks = rules.map(([, selector, body]) => {
    const colours = body
      .split(';')
      .filter((line) => line.includes('light-dark('))
      .join(';');
    const [light, dark] = ['$1', '$2'].map((side) => colours.replace(LIGHT_DARK, side));
    const where = (/** @type {string} */ test) => `:is(${selector.trim()}):where(${test})`;
    const bySystem = where(':not([data-theme=light],[data-theme=page])');
    return `${selector}{${light}}${where('[data-theme=dark]')}{${dark}}@media (prefers-color-scheme:dark){${bySystem}{${dark}}}`;
  });
  return `${css}@supports not (color:light-dark(red,red)){${fallbacks.join('')}}`;
}
