/** Graphviz's DOT. Subgraphs are flattened, and ports stand for their nodes. */

import parse, { type Attr, type Graph, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import { decodeHTMLStrict } from 'entities/decode';
import { type Counter, checkCount, LIMITS, tooLarge, VALUE_BYTES } from '../../limits.js';
import { badInput } from '../../reading.js';
import { type Fields, type FormatReader, MORE_GRAPHS, type SinkEdge } from '../contract.js';
import { wholeText } from '../text.js';
import { HTML_MARK, plainDot } from './tokens.js';

/** An edge between two subgraphs stands for one between each pair of their nodes. */
const MOST_EDGES = 5e6;

interface Defaults {
  node: Fields;
  edge: Fields;
}

function parsed(text: string): Graph[] {
  const rewritten = plainDot(text);
  try {
    return parse(rewritten);
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge('A statement of the DOT file is too long.');
    const { location, found } = error as { location?: { start: { line: number } }; found?: string };
    const cause = found
      ? 'this is not valid DOT.'
      : 'the graph never closes. The file may be cut short.';
    throw badInput(cause, location?.start.line);
  }
}

/** An attribute's text, without markup and with its entities read. */
function plain(value: string): string {
  if (value[0] !== HTML_MARK) return decodeHTMLStrict(value);
  const words = value
    .slice(1)
    .replace(/<\/?([bius]|font|su[bp])\b[^>]*>/gi, '')
    .replace(/<[^>]*>/g, ' ');
  return decodeHTMLStrict(words.replace(/\s+/g, ' ').trim());
}

const lengthOf = (ids: string[]): number => ids.reduce((sum, id) => sum + id.length, 0);

function flatten({ type, strict, children }: Graph, count: Counter) {
  const nodes = new Map<string, Fields>();
  const edges: SinkEdge[] = [];
  const directed = type === 'digraph';
  const known = new Map<string, SinkEdge>();
  const subgraphs = new Map<string | number, Set<string>>();

  function merged(fields: Fields, attributes: Attr[]): Fields {
    if (attributes.length === 0) return fields;
    checkCount(fields.size, LIMITS.declaredAttributes, 'attribute');
    const own = attributes.map(({ id, eq }) => [String(id), String(eq ?? true)]);
    // A map takes as much room as a dozen values, and each entry as two.
    count((12 + 2 * (fields.size + own.length)) * VALUE_BYTES + lengthOf(own.flat()));
    return new Map([...fields, ...own.map(([name, value]) => [name, plain(value)] as const)]);
  }

  function addEdge(source: string, target: string, fields: Fields, attributes: Attr[]): void {
    const key = strict
      ? (directed || source < target ? [source, target] : [target, source]).join('\0')
      : '';
    const earlier = known.get(key);
    if (earlier) earlier.fields = merged(earlier.fields ?? fields, attributes);
    else edges.push({ source, target, directed, fields });
    if (strict && !earlier) known.set(key, edges[edges.length - 1]);
  }

  function members(end: NodeId | Subgraph, defaults: Defaults, attributes: Attr[] = []): string[] {
    if (end.type === 'node_id') {
      const written = String(end.id);
      // The empty string is a name like any other in DOT, and often starts an automaton.
      const id = written.replace(HTML_MARK, '') || '""';
      const hasMarkup = written[0] === HTML_MARK && !defaults.node.has('label');
      const initial = hasMarkup
        ? new Map([...defaults.node, ['label', plain(written)]])
        : defaults.node;
      nodes.set(id, merged(nodes.get(id) ?? initial, attributes));
      return [id];
    }
    // A subgraph that comes again under its name goes on where it stopped.
    const inside = subgraphs.get(end.id ?? '') ?? new Set();
    if (end.id) subgraphs.set(end.id, inside);
    count(inside.size * VALUE_BYTES);
    return [...walk(end.children, { ...defaults }, inside)];
  }

  function walk(statements: Stmt[], defaults: Defaults, met: Set<string>): Set<string> {
    for (const statement of statements) {
      let ends: string[][] = [];
      if (statement.type === 'attr_stmt') {
        const target = statement.target.toLowerCase();
        if (target === 'node' || target === 'edge')
          defaults[target] = merged(defaults[target], statement.attr_list);
      } else if (statement.type === 'node_stmt') {
        ends = [members(statement.node_id, defaults, statement.attr_list)];
      } else if (statement.type === 'subgraph') {
        ends = [members(statement, defaults)];
      } else {
        ends = statement.edge_list.map((end) => members(end, defaults));
        const fields = merged(defaults.edge, statement.attr_list);
        ends.slice(1).forEach((targets, step) => {
          const sources = ends[step];
          const pairs = sources.length * targets.length;
          checkCount(edges.length + pairs, MOST_EDGES, 'edge');
          count(sources.length * lengthOf(targets) + targets.length * lengthOf(sources));
          count(pairs * (1 + fields.size) * VALUE_BYTES);
          for (const source of sources) {
            for (const target of targets) addEdge(source, target, fields, statement.attr_list);
          }
        });
      }
      for (const id of ends.flat()) met.add(id);
    }
    return met;
  }

  walk(children, { node: new Map(), edge: new Map() }, new Set());
  return { nodes, edges };
}

export const readDot: FormatReader = async (chunks, sink) => {
  const graphs = parsed(await wholeText(chunks, LIMITS.dotBytes, 'a DOT file'));
  if (graphs.length > 1) sink.note(MORE_GRAPHS);
  const count = sink.expansion.counter();
  const { nodes, edges } = flatten(graphs[0], count);
  for (const [id, given] of nodes) {
    const fields = new Map(given);
    count(id.length * ((fields.get('label')?.split('\\N').length ?? 1) - 1));
    const label = fields
      .get('label')
      ?.replace(/\\(.)/g, (_, mark) => (mark === 'N' ? id : /[nlr]/.test(mark) ? ' ' : mark));
    if (label !== undefined) fields.set('label', label.trim());
    const [, x, y] = /^(-?[\d.]+),(-?[\d.]+)!?$/.exec(fields.get('pos') ?? '') ?? [];
    if (x) fields.set('x', x).set('y', y).delete('pos');
    sink.node(id, { fields });
  }
  sink.weightsAreOptional();
  const distinct = [...new Set(edges.map(({ fields }) => fields))];
  sink.edgeFields(distinct.flatMap((fields = new Map()) => [...fields.keys()]));
  for (const edge of edges) sink.edge(edge);
};
