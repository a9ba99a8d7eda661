/** GraphML 1.0. Nested graphs are flattened, and ports stand for their nodes. */

import { checkCount, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { type Fields, type FormatReader, MORE_GRAPHS } from '../contract.js';
import { isTrue } from '../text.js';
import { readXml, type XmlElement } from './xml.js';

interface Key {
  name: string;
  domain: string;
  fallback?: string;
}

interface Owner {
  element: XmlElement;
  fields: Fields;
  label?: string;
}

/** yEd and yFiles keep a node's label and place within the data of its graphics. */
function readYed({ name, attributes: { x, y, Text }, text }: XmlElement, owner: Owner): void {
  if (/^(NodeLabel|Label|Label\.Text)$/.test(name))
    owner.label ||= (Text ?? text).trim().replace(/\s+/g, ' ') || undefined;
  if (name === 'Geometry' && x && y && !owner.fields.has('x')) owner.fields.set('x', x).set('y', y);
}

export const readGraphml: FormatReader = async (chunks, sink) => {
  /** By domain and id, as some writers give a node's key and an edge's the same id. */
  const keys = new Map<string, Key>();
  const keyOf = (domain = 'all', id = '') => keys.get(`${domain} ${id}`) ?? keys.get(`all ${id}`);
  /** How many `data` elements are open. What they hold is not GraphML, whatever its name. */
  let dataDepth = 0;
  const directedByDefault: boolean[] = [];
  /** The nodes and edges that are open. */
  const owners: Owner[] = [];
  let graphs = 0;
  const keysOf = (domain: string) =>
    [...keys.values()].filter((key) => key.domain === domain || key.domain === 'all');
  const defaults = new Map<string, [string, string][]>();

  function openGraph({ attributes, parent }: XmlElement): void {
    directedByDefault.push(attributes.edgedefault === 'directed');
    if (parent?.name !== 'graphml' || ++graphs > 1) return;
    sink.edgeFields(keysOf('edge').map(({ name }) => name));
    for (const domain of ['node', 'edge']) {
      const given = keysOf(domain).filter(({ fallback }) => fallback);
      defaults.set(
        domain,
        given.map(({ name, fallback = '' }) => [name, fallback]),
      );
    }
  }

  function open(element: XmlElement): void {
    const { name, attributes, parent, line } = element;
    if (name === 'data') dataDepth++;
    if (graphs > 1 || dataDepth > 0) return;
    if (name === 'key') {
      const key = { name: attributes['attr.name'] ?? attributes.id ?? '' };
      keys.set(`${attributes.for ?? 'all'} ${attributes.id}`, {
        ...key,
        domain: attributes.for ?? 'all',
      });
      checkCount(keys.size, LIMITS.declaredAttributes, 'attribute');
    } else if (name === 'graph') {
      openGraph(element);
    } else if (name === 'hyperedge') {
      throw badInput(
        'hyperedges cannot be read. Write each as a node joined to its members.',
        line,
      );
    } else if ((name === 'node' || name === 'edge') && parent?.name === 'graph') {
      owners.push({ element, fields: new Map(defaults.get(name)) });
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, text, line } = element;
    const owner = owners.at(-1);
    if (name === 'data') dataDepth--;
    if (graphs > 1) return;
    if (dataDepth > 0) {
      if (owner) readYed(element, owner);
    } else if (name === 'default') {
      const key = keyOf(parent?.attributes.for, parent?.attributes.id);
      if (key) key.fallback = text.trim();
    } else if (name === 'graph') {
      directedByDefault.pop();
    } else if (name === 'data' && owner && parent === owner.element) {
      owner.fields.set(
        (
          keyOf(parent.name, attributes.key) ??
          keyOf(parent.name === 'node' ? 'edge' : 'node', attributes.key)
        )?.name ??
          attributes.key ??
          '',
        text.trim(),
      );
    } else if (element === owner?.element) {
      owners.pop();
      const { id = '', source = '', target = '', directed } = attributes;
      const { fields, label } = owner;
      if (name === 'node') sink.node(id, { fields, label, line });
      else {
        const arc = directed ? isTrue(directed) : directedByDefault.at(-1) === true;
        sink.edge({ source, target, directed: arc, fields, line });
      }
    }
  }

  await readXml(chunks, { open, close });
  if (graphs > 1) sink.note(MORE_GRAPHS);
};
