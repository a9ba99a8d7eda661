/** Works out what each edge of an edit will weigh, and has the core set them all at once. */

import { linksOf } from '../../binding/apps/links.js';
import { applyEdit, type Change, isWeight, weightOf } from '../../binding/edit.js';
import type { CoreGraph } from '../../binding/graph.js';
import type { EditRequest, NamedEdge } from '../../contract/calls/edit.js';
import { NearwalkError } from '../../contract/errors.js';
import type { EditResult } from '../../contract/types/edits.js';
import { quote } from '../../contract/wording/names.js';
import type { Handler, Loaded } from '../engine.js';
import type { Directory } from '../names/directory.js';
import { NewNodeResolver } from '../names/new-nodes.js';

interface Planned extends Change {
  before: number;
}

function badEdge(graph: CoreGraph, verb: string, { ends }: NamedEdge, why: string): NearwalkError {
  const [a, b] = ends.map(quote);
  const edge = graph.directed ? `from ${a} to ${b}` : `between ${a} and ${b}`;
  return new NearwalkError('bad-input', `Cannot ${verb} the edge ${edge}: ${why}`);
}

function mergedNodes(graph: CoreGraph, directory: Directory, { ends }: NamedEdge): number[] {
  const [kept, duplicate] = ends.map((name) => directory.resolve(name));
  if (kept !== duplicate && graph.type(kept) === graph.type(duplicate)) return [kept, duplicate];
  const why = kept === duplicate ? 'they are one node already' : 'they are of different types';
  throw new NearwalkError('bad-input', `Cannot merge ${ends.map(quote).join(' and ')}: ${why}.`);
}

function plan(
  { graph, directory }: Loaded,
  nodes: NewNodeResolver,
  request: EditRequest,
  sums: boolean,
): Planned[] {
  const planned = new Map<string, Planned>();
  const edgeOf = ([from, to]: number[]): Planned => {
    const key = graph.directed || from < to ? `${from} ${to}` : `${to} ${from}`;
    const before = weightOf(graph, from, to);
    const edge = planned.get(key) ?? { from, to, before, weight: before };
    planned.set(key, edge);
    return edge;
  };
  for (const named of request.remove) {
    const edge = edgeOf(named.ends.map((name, end) => nodes.known(name, end)));
    if (edge.before === 0) {
      const isReversed = weightOf(graph, edge.to, edge.from) > 0;
      const why = isReversed ? 'it points the other way.' : 'there is none.';
      throw badEdge(graph, 'remove', named, why);
    }
    edge.weight = 0;
  }
  const addTo = (edge: Planned, weight: number, named: NamedEdge) => {
    edge.weight = sums ? edge.weight + weight : 1;
    const unfit = [weight, edge.weight].find((value) => !isWeight(graph, value));
    if (unfit === undefined) return;
    throw badEdge(graph, 'add', named, `a weight lies between 1e-100 and 1e100, unlike ${unfit}.`);
  };
  for (const named of request.add) {
    const ends = named.ends.map((name, end) => nodes.knownOrNew(name, end));
    addTo(edgeOf(ends), named.weight ?? 1, named);
  }
  for (const named of request.merge) {
    const [kept, duplicate] = mergedNodes(graph, directory, named);
    for (const other of [duplicate, ...linksOf(graph, duplicate)]) {
      edgeOf([duplicate, other]);
      edgeOf([other, duplicate]);
    }
    for (const edge of [...planned.values()]) {
      const { from, to, weight } = edge;
      if (weight === 0 || (from !== duplicate && to !== duplicate)) continue;
      edge.weight = 0;
      const ends = [from, to].map((node) => (node === duplicate ? kept : node));
      if (from === to || ends[0] !== ends[1]) addTo(edgeOf(ends), weight, named);
    }
  }
  return [...planned.values()].filter(({ before, weight }) => before !== weight);
}

function undoOf(directory: Directory, changes: Planned[]): EditResult['undo'] {
  const undo: EditResult['undo'] = { add: [], remove: [] };
  for (const { from, to, before, weight } of changes) {
    const [a, b] = [directory.id(from), directory.id(to)];
    if (weight > 0) undo.remove.push([a, b]);
    if (before > 0) undo.add.push(before === 1 ? [a, b] : [a, b, before]);
  }
  return undo;
}

export const edit: Handler<'edit'> = (engine, request) =>
  engine.lock.exclusive(async () => {
    const { graph, directory } = engine.open;
    const { opened, add } = request;
    const weighs = graph.hasWeights || add.some(({ weight }) => weight !== undefined);
    const resolver = new NewNodeResolver(directory);
    const changes = plan(
      engine.open,
      resolver,
      request,
      opened.weighted || engine.sumsRepeats || weighs,
    );
    applyEdit(graph, directory.names, resolver.nodes, changes);
    directory.setGroups(undefined);
    const weighted = opened.weighted || graph.hasWeights;
    return {
      summary: { ...opened, nodes: graph.nodeCount, edges: graph.edgeCount, weighted },
      undo: undoOf(directory, changes),
    };
  });
