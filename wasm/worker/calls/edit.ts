/** Works out what each edge of an edit will weigh, and has the core set them all at once. */

import { applyEdit, type Change, isWeight, weightOf } from '../../binding/edit.js';
import type { CoreGraph } from '../../binding/graph.js';
import { linksOf } from '../../binding/graph.js';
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

function badEdge(graph: CoreGraph, verb: string, ends: string[], why: string): NearwalkError {
  const [a, b] = ends.map(quote);
  const edge = graph.directed ? `from ${a} to ${b}` : `between ${a} and ${b}`;
  return new NearwalkError('bad-input', `Cannot ${verb} the edge ${edge}: ${why}`);
}

/** Joins the nodes of each pair, and leaves every merged node pointing straight at a kept one. */
function mergeNodes({ graph, directory }: Loaded, pairs: NamedEdge[]): void {
  const { merged } = directory.descriptions;
  const rootOf = (node: number): number => {
    const path: number[] = [];
    for (; merged.has(node); node = directory.kept(node)) path.push(node);
    for (const passed of path) merged.set(passed, node);
    return node;
  };
  const resolved = pairs.map(({ ends }) => {
    const [a, b] = ends.map((name) => directory.resolve(name));
    const isItself = a === b && !ends.some((name) => directory.isMerged(name));
    if (!isItself && graph.type(a) === graph.type(b)) return [a, b];
    const why = isItself ? 'they are one node already' : 'they are of different types';
    throw new NearwalkError('bad-input', `Cannot merge ${ends.map(quote).join(' and ')}: ${why}.`);
  });
  for (const [a, b] of resolved) {
    const [kept, duplicate] = [rootOf(a), rootOf(b)];
    if (kept !== duplicate) merged.set(duplicate, kept);
  }
  for (const node of merged.keys()) rootOf(node);
}

function plan(
  loaded: Loaded,
  nodes: NewNodeResolver,
  request: EditRequest,
  sums: boolean,
): Planned[] {
  const { graph, directory } = loaded;
  const { merged } = directory.descriptions;
  for (const name of request.unmerge) {
    directory.resolve(name);
    for (const node of directory.called(name)) merged.delete(node);
  }
  // So the `add` and `remove` of an undo are enough to take a merge back.
  for (const name of merged.size > 0 ? request.add.flatMap(({ ends }) => ends) : []) {
    merged.delete(directory.names.find(name) ?? -1);
  }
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
      throw badEdge(graph, 'remove', named.ends, why);
    }
    edge.weight = 0;
  }
  const addTo = (edge: Planned, weight: number, names: () => string[]) => {
    edge.weight = sums ? edge.weight + weight : 1;
    const unfit = [weight, edge.weight].find((value) => !isWeight(graph, value));
    if (unfit === undefined) return;
    throw badEdge(
      graph,
      'add',
      names(),
      `a weight lies between 1e-100 and 1e100, unlike ${unfit}.`,
    );
  };
  for (const named of request.add) {
    const ends = named.ends.map((name, end) => nodes.knownOrNew(name, end));
    addTo(edgeOf(ends), named.weight ?? 1, () => named.ends);
  }
  if (request.merge.length > 0) {
    mergeNodes(loaded, request.merge);
    for (const duplicate of merged.keys()) {
      if (graph.degree(duplicate) === 0) continue;
      for (const other of [duplicate, ...linksOf(graph, duplicate)]) {
        edgeOf([duplicate, other]);
        edgeOf([other, duplicate]);
      }
    }
    for (const edge of [...planned.values()]) {
      const { from, to, weight } = edge;
      if (weight === 0 || !(merged.has(from) || merged.has(to))) continue;
      edge.weight = 0;
      const ends = [from, to].map(directory.kept);
      if (from === to || ends[0] !== ends[1]) addTo(edgeOf(ends), weight, () => ends.map(nodes.id));
    }
  }
  return [...planned.values()].filter(({ before, weight }) => before !== weight);
}

function undoOf(
  directory: Directory,
  changes: Planned[],
  wasMerged: Map<number, number>,
): EditResult['undo'] {
  const undo: EditResult['undo'] = { add: [], remove: [] };
  for (const { from, to, before, weight } of changes) {
    const [a, b] = [directory.id(from), directory.id(to)];
    if (weight > 0) undo.remove.push([a, b]);
    if (before > 0) undo.add.push(before === 1 ? [a, b] : [a, b, before]);
  }
  const { merged } = directory.descriptions;
  if (merged === wasMerged) return undo;
  const unmerge = [...merged].filter(([node, kept]) => wasMerged.get(node) !== kept);
  const merge = [...wasMerged].filter(([node, kept]) => merged.get(node) !== kept);
  if (unmerge.length > 0) undo.unmerge = unmerge.map(([node]) => directory.id(node));
  if (merge.length > 0)
    undo.merge = merge.map(([node, kept]) => [directory.id(kept), directory.id(node)]);
  return undo;
}

export const edit: Handler<'edit'> = (engine, request) =>
  engine.lock.exclusive(async () => {
    const { graph, directory } = engine.open;
    const { opened, add, merge, unmerge } = request;
    const weighs = graph.hasWeights || add.some(({ weight }) => weight !== undefined);
    const resolver = new NewNodeResolver(directory);
    const { descriptions } = directory;
    const wasMerged = descriptions.merged;
    if (add.length + merge.length + unmerge.length > 0) descriptions.merged = new Map(wasMerged);
    let changes: Planned[];
    try {
      const sums = opened.weighted || engine.sumsRepeats || weighs;
      changes = plan(engine.open, resolver, request, sums);
      applyEdit(graph, directory.names, resolver.nodes, changes);
    } catch (error) {
      descriptions.merged = wasMerged;
      throw error;
    }
    directory.setGroups(undefined);
    const weighted = opened.weighted || graph.hasWeights;
    const start = directory.id(directory.resolve(opened.start));
    return {
      summary: { ...opened, nodes: directory.nodeCount, edges: graph.edgeCount, weighted, start },
      undo: undoOf(directory, changes, wasMerged),
    };
  });
