/** Where an element's graph comes from, and how it is read. */
import { type GraphSource, NearwalkError } from 'nearwalk';
import { figureSamples as samples } from '../../../samples/figures.js';
import { damaged, isRecord } from '../../../wasm/contract/stored/check.js';
import { readFlag, readJson } from '../../../wasm/contract/stored/fields.js';
import { kebabCase } from '../../../wasm/contract/wording/names.js';
import type { Input, Reading } from '../../document/input.js';
import { fetchFile } from './fetch-file.js';

const FLAGS = ['directed', 'weighted', 'header', 'twoMode', 'distances'];
const WORDS = ['format', 'encoding', 'separator', 'repeats', 'negatives', 'split', 'incomplete'];

export const sourceAttributes = ['src', 'sample', 'nodes-src', 'reading'].concat(
  [...FLAGS, ...WORDS, 'minWeight'].map(kebabCase),
);

/** The indentation belongs to the page. */
function dedent(text: string): string {
  const lines = text.replace(/^\s*\n|\s+$/g, '').split('\n');
  const [indent] = lines[0].match(/^[ \t]*/) ?? [''];
  return lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join('\n');
}

/** A script with `data-encoding="json"` holds a JSON string, which can spell any text at all. */
function textOf(node: HTMLScriptElement): string {
  const text = node.textContent ?? '';
  const isJson = node.dataset.encoding === 'json';
  return isJson ? String(readJson('The text in the tag', text)) : dedent(text);
}

/** A data script spares the text from being read as HTML, and from showing before the element does. */
export function inlineText(element: Element): { edges: string; nodes?: string } {
  const edges = element.querySelector<HTMLScriptElement>(':scope > script:not([data-nodes])');
  const nodes = element.querySelector<HTMLScriptElement>(':scope > script[data-nodes]');
  // Not by `instanceof`, which fails once the element is in a frame.
  const bare = [...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
  return {
    edges: edges ? textOf(edges) : dedent(bare.map(({ textContent }) => textContent).join('')),
    nodes: nodes ? textOf(nodes) : undefined,
  };
}

export function readingOf(element: Element): Reading {
  const reading = readJson('reading', element.getAttribute('reading') ?? '{}');
  if (!isRecord(reading)) throw damaged('"reading" must be an object of options.');
  for (const key of [...FLAGS, ...WORDS]) {
    const text = element.getAttribute(kebabCase(key));
    if (text !== null)
      reading[key] = FLAGS.includes(key) || text === 'false' ? readFlag(text) : text;
  }
  const minWeight = element.getAttribute('min-weight');
  return minWeight ? { ...reading, minWeight: Number(minWeight) } : reading;
}

function sampleNamed(name: string): Input {
  const sample = samples.find((other) => other.name === name);
  if (sample) return sample;
  const known = samples.map((other) => other.name).join(', ');
  throw new NearwalkError('bad-option', `There is no sample "${name}". Use one of: ${known}.`);
}

function baseInput(element: Element, given?: GraphSource): Input {
  const [src, sample] = [element.getAttribute('src'), element.getAttribute('sample')];
  if (!given && !src && sample) return sampleNamed(sample);
  return {
    title: (!given && src) || 'The graph',
    async load(signal) {
      const source =
        given ??
        (src ? await fetchFile(new URL(src, element.baseURI), signal) : inlineText(element).edges);
      if (source) return { source, options: {} };
      const advice = 'Give the tag a "src", a "sample", or some edges as its text.';
      throw new NearwalkError('empty-input', advice);
    },
  };
}

/** The first of: the `source` property, `src`, `sample`, the text. Throws on a bad attribute. */
export function inputOf(element: Element, given?: GraphSource): Input {
  const base = baseInput(element, given);
  const nodesSrc = element.getAttribute('nodes-src');
  return {
    ...base,
    async load(signal) {
      const [{ source, options }, nodes] = await Promise.all([
        base.load(signal),
        nodesSrc
          ? fetchFile(new URL(nodesSrc, element.baseURI), signal)
          : inlineText(element).nodes,
      ]);
      return { source, options: { ...options, ...(nodes && { nodes }) } };
    },
  };
}
