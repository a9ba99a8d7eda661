/** Scores each pair of like names by how close its two nodes are in the graph. */

import { walkOverlap } from '../../../binding/apps/overview.js';
import { linksOf } from '../../../binding/graph.js';
import type { Duplicate, Likeness } from '../../../contract/types/overview.js';
import { listNames } from '../../../contract/wording/names.js';
import type { Handler, Loaded } from '../../engine.js';
import { typeNumber } from '../../search/to-core.js';
import { LIKENESS_WEIGHTS, type LikePair, likePairs, type Name, readName } from './like-names.js';
import { workDone } from './overview.js';

/** What is left of the score when the two nodes have met, which one thing and itself seldom do. */
const IF_MET = 0.25;

const PHRASES: Record<Likeness, string> = {
  same: 'The names have the same letters',
  order: 'The names have the same words in another order',
  'middle-name': 'The names differ only in a middle name',
  initials: 'One name may be short for the other',
  spelling: 'The names differ by one letter',
};

/** Whether they are linked, or are authors of one paper. */
function haveMet({ graph, directory }: Loaded, [a, b]: number[]): boolean {
  const links = linksOf(graph, a);
  if (links.includes(b)) return true;
  if (directory.type(a) !== 'author' || directory.descriptions.sides) return false;
  const papers = new Set(links);
  return linksOf(graph, b).some((paper) => papers.has(paper));
}

function scorePair(loaded: Loaded, { nodes, likeness }: LikePair) {
  const { cosine, shared } = walkOverlap(loaded.graph, ...nodes);
  const met = cosine > 0 && haveMet(loaded, nodes);
  const score = LIKENESS_WEIGHTS[likeness] * Math.sqrt(cosine) * (met ? IF_MET : 1);
  return { nodes, likeness, overlap: cosine, shared, met, score };
}

type ScoredPair = ReturnType<typeof scorePair>;

function describePair({ graph, directory }: Loaded, pair: ScoredPair): Duplicate {
  const { nodes, likeness, overlap, met, score } = pair;
  const [a, b] = nodes.toSorted((a, b) => graph.degree(b) - graph.degree(a));
  const shared = pair.shared.map(directory.named);
  const near = listNames(shared.map(({ label }) => label));
  const doubt = met ? ' But they also occur together, which speaks against it.' : '';
  return {
    nodes: [directory.id(a), directory.id(b)],
    score,
    labels: [directory.label(a), directory.label(b)],
    likeness,
    overlap,
    shared,
    reason: `${PHRASES[likeness]}, and both are close to ${near}.${doubt}`,
  };
}

export const duplicates: Handler<'duplicates'> = function* (engine, { k, type }, job) {
  const { graph, directory } = engine.open;
  const wanted = typeNumber(directory, type);
  const byType = new Map<number, Name[]>();
  for (let node = 0; node < graph.nodeCount; node++) {
    const [own, kind] = [graph.type(node), directory.type(node)];
    // The words of titles are told apart by their spelling alone.
    const isAsked = wanted === undefined ? kind !== 'word' : own === wanted;
    const name = isAsked && graph.degree(node) > 0 && readName(node, directory.label(node), kind);
    if (name && !byType.get(own)?.push(name)) byType.set(own, [name]);
    if (node % 1024 === 0) yield;
  }

  job.reportShares(workDone);
  const found: ScoredPair[] = [];
  for (const [at, names] of [...byType.values()].entries()) {
    for (const { pairs, done } of likePairs(names)) {
      for (const pair of pairs) {
        const scored = scorePair(engine.open, pair);
        if (scored.score > 0) found.push(scored);
      }
      yield (at + done) / byType.size;
    }
  }
  yield 1;
  const best = found.sort((a, b) => b.score - a.score).slice(0, k);
  return { results: best.map((pair) => describePair(engine.open, pair)) };
};
