/** Cytoscape's exchange formats, CX and CX2: a list of aspects, any of which may come in pieces. */
import { type Counter, VALUE_BYTES } from '../../limits.js';
import { type Item, itemOf, itemsOf, type NodeLink, textOf } from './items.js';

export function fromCx(document: unknown, count: Counter): NodeLink | undefined {
  const pieces = itemsOf(document);
  const aspect = (name: string) => pieces.flatMap((piece) => itemsOf(piece[name]));
  if (!pieces.some(({ nodes }) => Array.isArray(nodes))) return undefined;

  /** CX2 declares each attribute, with a short alias and a default. */
  function valuesOf(kind: 'nodes' | 'edges'): (values: unknown) => Item {
    const declared = aspect('attributeDeclarations').flatMap((all) =>
      Object.entries(itemOf(all[kind])),
    );
    const names = new Map(declared.map(([name, about]) => [itemOf(about).a, name]));
    const defaults = declared.map(([name, about]) => [name, itemOf(about).v]);
    count(aspect(kind).length * (defaults.length * VALUE_BYTES + textOf(defaults).length));
    return (values) => {
      const own = Object.entries(itemOf(values)).map(([key, value]) => [
        names.get(key) ?? key,
        value,
      ]);
      return Object.fromEntries([...defaults, ...own]);
    };
  }
  const [nodeValues, edgeValues] = [valuesOf('nodes'), valuesOf('edges')];
  const nodes = new Map<unknown, Item>();
  const links = new Map<unknown, Item>();
  for (const { '@id': older, id = older, n: name, r: represents, v, x, y } of aspect('nodes')) {
    nodes.set(id, { name, represents, x, y, ...nodeValues(v) });
  }
  for (const [at, { '@id': older = `at ${at}`, id = older, s, t, i, v }] of aspect(
    'edges',
  ).entries()) {
    links.set(id, { interaction: i, ...edgeValues(v), source: s, target: t });
  }
  for (const [name, owners] of [
    ['nodeAttributes', nodes],
    ['edgeAttributes', links],
  ] as const) {
    for (const { po, n, v } of aspect(name)) {
      count([po].flat().length * textOf([n, v]).length);
      for (const owner of [po].flat().map((id) => owners.get(id))) {
        if (owner && n !== '__proto__') owner[String(n)] ??= v;
      }
    }
  }
  for (const { node, x, y } of aspect('cartesianLayout'))
    Object.assign(nodes.get(node) ?? {}, { x, y });
  return {
    nodes: Array.from(nodes, ([id, node]) => ({ ...node, id })),
    links: [...links.values()],
    directed: false,
  };
}
