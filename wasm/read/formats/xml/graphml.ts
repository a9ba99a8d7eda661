/** GraphML 1.0. Nested graphs are flattened, and ports stand for their nodes. */
import { checkCount, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { type Fields, type FormatReader, MORE_GRAPHS } from '../contract.js';
import { readXml, type XmlElement } from './xml.js';

interface Key {
  name: string;
  domain: string;
  fallback?: string;
}

export const readGraphml: FormatReader = async (chunks, sink) => {
  const keys = new Map<string | undefined, Key>();
  const directedByDefault: boolean[] = [];
  /** The nodes and edges that are open. */
  const owners: { element: XmlElement; fields: Fields; label?: string }[] = [];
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
    if (graphs > 1) return;
    if (name === 'key') {
      const key = { name: attributes['attr.name'] ?? attributes.id ?? '' };
      keys.set(attributes.id, { ...key, domain: attributes.for ?? 'all' });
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
    if (name === 'default') {
      const key = keys.get(parent?.attributes.id);
      if (key) key.fallback = text.trim();
    } else if (name === 'graph') {
      directedByDefault.pop();
    } else if (name === 'data' && owner && parent === owner.element) {
      owner.fields.set(keys.get(attributes.key)?.name ?? attributes.key ?? '', text.trim());
    } else if (name === 'NodeLabel' && owner) {
      owner.label ||= text.trim() || undefined; // As yEd writes it.
    } else if (element === owner?.element) {
      owners.pop();
      const { id = '', source = '', target = '', directed } = attributes;
      const { fields, label } = owner;
      if (name === 'node') sink.node(id, { fields, label, line });
      else {
        const arc = directed ? /^(true|1)$/i.test(directed) : directedByDefault.at(-1) === true;
        sink.edge({ source, target, directed: arc, fields, line });
      }
    }
  }

  await readXml(chunks, { open, close });
  if (graphs > 1) sink.note(MORE_GRAPHS);
};
