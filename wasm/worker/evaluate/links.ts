/** Link prediction: each node with an edge on both sides of the split looks for its hidden ones. */

import { weightOf } from '../../binding/edit.js';
import { latestEdges, type Split } from '../../binding/evaluate/split.js';
import { linksOf } from '../../binding/graph.js';
import type { Case, Experiment, HoldOut } from '../../contract/calls/evaluate.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import type { Loaded } from '../engine.js';
import { typeNumber } from '../search/to-core.js';
import type { Design } from './session.js';

function listedEdges({ graph, directory }: Loaded, pairs: [string, string][]): HoldOut['edges'] {
  const ends = pairs.map((names) => {
    const [from, to] = names.map((name) => directory.resolve(name));
    if (weightOf(graph, from, to) > 0) return [from, to];
    const [a, b] = names.map((name) => quote(name));
    throw new NearwalkError('bad-option', `There is no edge from ${a} to ${b} to hold out.`);
  });
  return {
    sources: Uint32Array.from(ends, ([from]) => from),
    targets: Uint32Array.from(ends, ([, to]) => to),
  };
}

function latest({ graph, timeline }: Loaded, share: number): HoldOut['edges'] {
  const edges = timeline && latestEdges(graph, timeline, share);
  if (edges?.sources.length) return edges;
  const cause = edges ? 'all have the same time' : 'have no times';
  const message = `No edge is the latest, as the edges ${cause}. Name a time column, or set "by" to "random".`;
  throw new NearwalkError('bad-option', message);
}

function hide(loaded: Loaded, experiment: Experiment, seed: number): Omit<Design, 'cases'> {
  const { holdOut, by = loaded.timeNamed ? 'time' : 'random' } = experiment;
  if (typeof holdOut !== 'number') {
    return { by: 'list', holdOut: { seed, edges: listedEdges(loaded, holdOut) } };
  }
  if (by === 'time') return { by, holdOut: { seed, edges: latest(loaded, holdOut) } };
  return { by, holdOut: { seed, share: holdOut } };
}

function* casesOf({ graph, directory }: Loaded, split: Split, wanted?: number): Generator<Case> {
  for (const node of split.shuffled()) {
    if (split.held.outDegree(node) === 0) continue;
    // In a two-mode graph only the other side can be linked to.
    const type = wanted ?? (directory.descriptions.sides ? 1 - graph.type(node) : undefined);
    const targets = [...linksOf(split.held, node, 'out')].filter(
      (to) => type === undefined || graph.type(to) === type,
    );
    if (targets.length === 0) continue;
    yield { subject: node, sources: [node], targets, type, excludeNeighbors: true };
  }
}

export function links(loaded: Loaded, experiment: Experiment, seed: number): Design {
  const type = typeNumber(loaded.directory, experiment.type);
  const hidden = hide(loaded, experiment, seed);
  if (hidden.by !== 'random' && experiment.splits > 1) {
    const message =
      'These edges can be held out in only one way. For "splits", hold out a share by "random".';
    throw new NearwalkError('bad-option', message);
  }
  return { ...hidden, cases: (split) => casesOf(loaded, split, type) };
}
