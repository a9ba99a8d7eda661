/** Finds the nodes and the links in each library's JSON. */
import { NearwalkError } from '../../../contract/errors.js';
import type { Counter } from '../../limits.js';
import { badInput } from '../../reading.js';
import { fromCx } from './cx.js';
import { type Item, isItem, itemOf, itemsOf, type NodeLink, textOf } from './items.js';

type Dialect = (root: Item, count: Counter) => NodeLink | undefined;

/** As a list, or as an object by id. */
function nodeList(nodes: unknown): unknown[] {
  if (Array.isArray(nodes)) return nodes;
  return Object.entries(itemOf(nodes)).map(([id, node]) => ({ ...itemOf(node), id }));
}

/** D3, NetworkX, sigma, vis.js and graphology. The last is mixed unless it says otherwise. */
const nodeLink = ({ nodes, links, edges, directed, options }: Item): NodeLink | undefined => {
  const list = [links, edges].find(Array.isArray);
  if (!list) return undefined;
  const all = nodeList(nodes);
  const isGraphology =
    all.length > 0 && all.every((node) => 'key' in itemOf(node) && !('id' in itemOf(node)));
  const { type = isGraphology && list === edges && directed === undefined ? 'mixed' : undefined } =
    itemOf(options);
  return {
    nodes: all,
    links: list,
    directed: type === undefined ? directed === true : type !== 'undirected',
  };
};

/** NetworkX's adjacency data lists each undirected edge from both its ends. */
const adjacency: Dialect = ({ nodes, adjacency: rows, directed }, count) => {
  if (!Array.isArray(nodes) || !Array.isArray(rows)) return undefined;
  for (const [at, row] of rows.entries())
    count(itemsOf(row).length * textOf(itemOf(nodes[at]).id).length);
  const links = rows
    .flatMap((row, at) =>
      itemsOf(row).map((end) => ({ ...end, source: itemOf(nodes[at]).id, target: end.id })),
    )
    .filter(({ source, target }) => directed || textOf(source) <= textOf(target));
  return { nodes, links, directed: directed === true };
};

/** The JSON Graph Format, which is directed unless it says otherwise. */
const jgf: Dialect = ({ graph, graphs, directed }) => {
  const [first, second] = itemsOf(graphs ?? [graph]);
  if (first?.hyperedges)
    throw badInput('Hyperedges cannot be read. Write each as a node joined to its members.');
  const found = first && nodeLink({ directed: directed ?? Array.isArray(first.edges), ...first });
  return found && { ...found, hasMore: second !== undefined };
};

const vosViewer: Dialect = ({ network }) => {
  const { items, links } = itemOf(network);
  if (!Array.isArray(links)) return undefined;
  return {
    nodes: itemsOf(items).map(({ weights, scores, ...item }) => ({
      ...itemOf(weights),
      ...itemOf(scores),
      ...item,
    })),
    links: itemsOf(links).map(({ source_id: source, target_id: target, ...link }) => ({
      ...link,
      source,
      target,
    })),
    directed: false,
  };
};

const kumu: Dialect = ({ elements, connections }) => {
  if (!Array.isArray(connections)) return undefined;
  const links = itemsOf(connections).map((link) => ({
    ...link,
    directed: link.direction === 'directed',
  }));
  // A whole project joins elements by `_id`, and a blueprint by label.
  const nodes = itemsOf(elements).map(({ _id, ...element }) => ({
    ...(_id !== undefined && { id: _id }),
    ...element,
  }));
  return { nodes, links, directed: false };
};

/** Cytoscape.js, whose elements are grouped or mixed in one list, and a bare list of links. */
const elementList: Dialect = (root) => {
  const list = root.elements ?? (Array.isArray(root.graph) ? root.graph : root);
  if (!Array.isArray(list)) return isItem(list) ? nodeLink({ ...root, ...list }) : undefined;
  const isNode = (value: unknown) =>
    isItem(itemOf(value).data) &&
    !('target' in { ...itemOf(value), ...itemOf(itemOf(value).data) });
  const links = list.filter((value) => !isNode(value));
  return links.length > 0
    ? { nodes: list.filter(isNode), links, directed: root.directed === true }
    : undefined;
};

const DIALECTS: Dialect[] = [nodeLink, adjacency, jgf, vosViewer, kumu, fromCx, elementList];

export function asNodeLink(document: unknown, count: Counter): NodeLink {
  for (const dialect of DIALECTS) {
    const found = dialect(itemOf(document), count);
    if (found) return found;
  }
  const message = 'This JSON has no list of "links" or "edges", each with a source and a target.';
  throw new NearwalkError('unsupported-format', message);
}
