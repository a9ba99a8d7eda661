/** Nodes and links in JSON, as D3, NetworkX, graphology and Cytoscape write them. */
import { NearwalkError } from '../../../contract/errors.js';
import { LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import type { Fields, FormatReader } from '../contract.js';
import { wholeText } from '../text.js';
import { parseJson } from './parse.js';

type Item = Record<string, unknown>;

const isItem = (value: unknown): value is Item => typeof value === 'object' && value !== null;
const itemOf = (value: unknown): Item => (isItem(value) ? value : {});

/** Each library keeps attributes in a member of its own. */
function flat(value: unknown): Item {
  const { data, attributes, metadata, ...own } = itemOf(value);
  const { source, target } = own;
  const wrapped = { ...own, ...itemOf(metadata), ...itemOf(attributes), ...itemOf(data) };
  return source === undefined ? wrapped : { ...wrapped, source, target };
}

function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return isItem(value) ? JSON.stringify(value) : String(value);
}

function fieldsOf(item: Item, but: (string | undefined)[]): Fields {
  const kept = Object.entries(item).filter(([name]) => !but.includes(name));
  const shown = (value: unknown) =>
    Array.isArray(value) ? value.map(textOf).join(', ') : textOf(value);
  return new Map(kept.map(([name, value]) => [name, shown(value)]));
}

function nodeOf(value: unknown, at: number): { id: string; fields: Fields } {
  if (!isItem(value)) return { id: textOf(value), fields: new Map() };
  const item = flat(value);
  // graphology's key is the id even where an attribute is called that.
  const name =
    'key' in value && !('id' in value)
      ? 'key'
      : ['id', 'name', 'label'].find((name) => name in item);
  return { id: name ? textOf(item[name]) : String(at), fields: fieldsOf(item, [name, 'position']) };
}

function linkOf(value: unknown): Item {
  if (!Array.isArray(value)) {
    const item = flat(value);
    return 'source' in item ? item : { ...item, source: item.from, target: item.to };
  }
  const [source, target, third] = value;
  return { ...(isItem(third) ? third : third !== undefined && { weight: third }), source, target };
}

/** NetworkX's adjacency data lists each undirected edge from both its ends. */
function linksOfAdjacency({ nodes, adjacency, directed }: Item): Item[] | undefined {
  if (!Array.isArray(nodes) || !Array.isArray(adjacency)) return undefined;
  const links = adjacency.flatMap((row, at) =>
    [row]
      .flat()
      .map((end) => ({ ...itemOf(end), source: itemOf(nodes[at]).id, target: itemOf(end).id })),
  );
  return directed ? links : links.filter(({ source, target }) => textOf(source) <= textOf(target));
}

function partsOf(document: unknown): { graph: Item; nodes: unknown[]; links: unknown[] } {
  const root = itemOf(document);
  const graph =
    [root.elements, root.graph].find(
      (part) => isItem(part) && ('edges' in part || Array.isArray(part)),
    ) ?? root;
  if (Array.isArray(graph)) {
    const isLink = (value: unknown) => linkOf(value).target !== undefined;
    const links = graph.filter(isLink);
    // Only Cytoscape mixes nodes in, and it wraps them.
    const isNode = (value: unknown) => !isLink(value) && 'data' in itemOf(value);
    if (links.length > 0)
      return {
        graph: root,
        nodes: graph.filter(isNode),
        links: graph.filter((value) => !isNode(value)),
      };
  }
  const { nodes = [], links, edges } = graph as Item;
  const list = [links, edges, linksOfAdjacency(root)].find(Array.isArray);
  if (!list) {
    const message = 'This JSON has no list of "links" or "edges", each with a source and a target.';
    throw new NearwalkError('unsupported-format', message);
  }
  const listed = Array.isArray(nodes)
    ? nodes
    : Object.entries(itemOf(nodes)).map(([id, node]) => ({ ...itemOf(node), id }));
  return { graph: { ...root, ...(graph as Item) }, nodes: listed, links: list };
}

export const readJson: FormatReader = async (chunks, sink) => {
  const parts = partsOf(parseJson(await wholeText(chunks, LIMITS.documentBytes, 'a JSON file')));
  const ids = parts.nodes.map((value, at) => {
    const { id, fields } = nodeOf(value, at);
    sink.node(id, { fields });
    return id;
  });
  const links = parts.links.map(linkOf);

  // After a simulation, D3 has put the nodes themselves in place of their ids.
  const idOf = (end: unknown) =>
    isItem(end) && !Array.isArray(end) ? nodeOf(end, Number(end.index)).id : textOf(end);
  const everyEnd = (test: (end: unknown) => boolean) =>
    links.every(({ source, target }) => test(source) && test(target));
  const known = new Set(ids);
  const byIndex =
    !everyEnd((end) => known.has(idOf(end))) &&
    everyEnd((end) => typeof end === 'number' && end in ids);
  if (byIndex)
    sink.note({ code: 'columns', message: 'Links name their nodes by position, from 0.' });

  const { options, directed: flag } = parts.graph;
  const { type } = itemOf(options);
  const directed = type === undefined ? flag === true : type !== 'undirected';
  const names = new Set<string>();
  for (const link of links) for (const name of Object.keys(link)) names.add(name);
  sink.edgeFields(names);
  links.forEach((link, at) => {
    const [source, target] = [link.source, link.target].map((end) =>
      byIndex ? ids[end as number] : idOf(end),
    );
    if (!source || !target)
      throw badInput('it needs a source and a target.', undefined, `Link ${at + 1}`);
    const arc =
      typeof link.directed === 'boolean' ? link.directed : directed && link.undirected !== true;
    sink.edge({ source, target, directed: arc, fields: fieldsOf(link, ['source', 'target']) });
  });
};
