import { explainPair, type PairQuestion, type Reasons } from '../../binding/explain.js';
import { runSearch } from '../../binding/search.js';
import type { Task } from '../../binding/task.js';
import { measures } from '../../contract/measures.js';
import type { PathShare, Way } from '../../contract/types/explanations.js';
import type { Question } from '../../contract/validate.js';
import type { Handler, Loaded } from '../engine.js';
import type { Directory } from '../names/directory.js';
import { toCore } from '../search/to-core.js';

const MOST_PATHS = 5;
const LEAST_TOLERANCE = 1e-9;

/** What the measure's score is made of, by its row of the table. */
function* splitOf(loaded: Loaded, question: Question, a: number): Task<PairQuestion['split']> {
  const { basis, ranking, ignoresDirection: bothWays } = measures[question.measure];
  const asked = toCore(loaded, question);
  const { horizon, discount, restart = 0 } = question.values;
  switch (basis) {
    case 'truncated-walks':
      return { factor: 1, byStrength: true, horizon, bothWays };
    case 'discounted-walks':
      return { factor: discount, byStrength: true, bothWays };
    case 'restarting-walks':
      return { factor: 1 - restart, byStrength: true, bothWays };
    case 'path-counts': {
      // A search settles a named alpha, and refuses one that is too large.
      const settings = { ...asked.settings, k: 1, tolerance: 1000 };
      const probe = { ...asked, method: ranking[0], settings, sources: new Map([[a, 1]]) };
      return { factor: yield* runSearch(loaded.graph, probe, ({ alpha }) => alpha), bothWays };
    }
    case 'current':
      return 'current';
    case 'other':
      return undefined;
    default:
      return basis satisfies never;
  }
}

function pathsOf(directory: Directory, a: number, { paths }: Reasons, total: number) {
  const found: PathShare[] = [];
  for (const { node, score } of paths) {
    if (node === a) found.push({ nodes: [], labels: [], share: Math.min(score / total, 1) });
    found.at(-1)?.nodes.push(directory.id(node));
    found.at(-1)?.labels.push(directory.label(node));
  }
  // Both legs of a round trip may find the same path.
  const distinct = new Map(found.map((path) => [JSON.stringify(path.nodes), path]));
  return [...distinct.values()].sort((x, y) => y.share - x.share).slice(0, MOST_PATHS);
}

function name(directory: Directory, a: number, reasons: Reasons) {
  const weights = new Map<number, number>();
  for (const { node, score } of reasons.via) weights.set(node, (weights.get(node) ?? 0) + score);
  const total = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  return {
    hops: reasons.hops,
    direct: reasons.direct,
    shared: reasons.shared
      .sort((x, y) => x.score - y.score)
      .map(({ node }) => directory.named(node)),
    via: [...weights]
      .sort(([, x], [, y]) => y - x)
      .map(([node, weight]) => ({ ...directory.named(node), share: weight / total })),
    paths: pathsOf(directory, a, reasons, total),
  };
}

function* wayOf({ graph }: Loaded, a: number, b: number): Task<Way> {
  const { hops, direct } = yield* explainPair(graph, { a, b, direction: 'from', tolerance: 1 });
  return { hops, direct };
}

export const explain: Handler<'explain'> = function* (engine, request) {
  const { graph, directory } = engine.open;
  const { measure, values } = request.question;
  const { basis, direction = 'from' } = measures[measure];
  const [a, b] = [directory.resolve(request.a), directory.resolve(request.b)];
  const wanted = request.tolerance ?? (graph.edgeCount > 20_000 ? 0.01 : 1e-6);
  const tolerance = Math.max(wanted, LEAST_TOLERANCE);
  const split = yield* splitOf(engine.open, request.question, a);
  const reasons = name(
    directory,
    a,
    yield* explainPair(graph, { a, b, direction, tolerance, split }),
  );
  const isTooFar =
    basis === 'truncated-walks' &&
    Number.isFinite(reasons.hops) &&
    reasons.hops >= (values.horizon ?? 0);
  const pair = { from: directory.named(a), to: directory.named(b) };
  const ways = graph.directed && {
    ways: { out: yield* wayOf(engine.open, a, b), back: yield* wayOf(engine.open, b, a) },
  };
  return { measure, ...pair, ...reasons, ...ways, beyondHorizon: isTooFar && !reasons.via.length };
};
