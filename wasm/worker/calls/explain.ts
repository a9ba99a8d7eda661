import { NW_EXPLAIN_OUTWARD, NW_EXPLAIN_RETURN } from '../../binding/constants.js';
import { CoreExplanation, type CoreReasons, type WalkSettings } from '../../binding/explain.js';
import type { CoreOptions } from '../../binding/search.js';
import { measures } from '../../contract/measures.js';
import type { Explanation, PathShare } from '../../contract/types/explanations.js';
import type { Question } from '../../contract/validate.js';
import { BUDGET, type Job } from '../calling/job.js';
import type { Handler, Loaded } from '../engine.js';
import type { Directory } from '../names/directory.js';
import { runSearch } from '../search/run-search.js';
import { toCore } from '../search/to-core.js';

const MOST_PATHS = 5;
const LEAST_TOLERANCE = 1e-9;
const CURRENT_MEASURES = ['resistance', 'commute', 'hitting', 'cosine', 'diffusion'];
const LEGS = {
  from: NW_EXPLAIN_OUTWARD,
  to: NW_EXPLAIN_RETURN,
  both: NW_EXPLAIN_OUTWARD | NW_EXPLAIN_RETURN,
};

/** A search settles a named alpha, and refuses one that is too large. */
function settleAlpha({ graph }: Loaded, asked: CoreOptions, a: number, job: Job): Promise<number> {
  const settings = { ...asked.settings, k: 1, tolerance: 1000 };
  const question = { ...asked, method: 'push', settings, sources: new Map([[a, 1]]) };
  return runSearch(graph, question, job, { onFinish: (_, { alpha }) => alpha });
}

/** How the measure weighs a walk. Nothing, if it is no sum over walks. */
function weightsOf({ measure, values }: Question, alpha: number): Partial<WalkSettings> {
  const { parameters } = measures[measure];
  const { horizon, discount, restart = 0 } = values;
  if (parameters.includes('alpha')) return { factor: alpha };
  if (parameters.includes('horizon')) return { factor: 1, byStrength: true, horizon };
  if (parameters.includes('discount')) return { factor: discount, byStrength: true };
  if (!parameters.includes('restart')) return {};
  return { factor: 1 - restart, byStrength: true, bothWays: measure === 'affinity' };
}

function pathsOf(directory: Directory, a: number, { paths }: CoreReasons, total: number) {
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

function name(directory: Directory, a: number, reasons: CoreReasons) {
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

export const explain: Handler<'explain'> = (engine, request, job) =>
  engine.lock.shared(async (): Promise<Explanation> => {
    const { graph, directory } = engine.open;
    const { measure } = request.question;
    const [a, b] = [directory.resolve(request.a), directory.resolve(request.b)];
    const asked = toCore(engine.open, request.question);
    const wanted = request.tolerance ?? (graph.edgeCount > 20_000 ? 0.01 : 1e-6);
    const tolerance = Math.max(wanted, LEAST_TOLERANCE);
    const alpha = measure === 'katz' ? await settleAlpha(engine.open, asked, a, job) : 0;
    const weights = weightsOf(request.question, alpha);
    const legs = LEGS[measures[measure].direction ?? 'from'];
    const explanation = new CoreExplanation(graph, a, b, { ...weights, legs, tolerance });
    try {
      while (weights.factor !== undefined && explanation.hasWalks) {
        explanation.followWalks(BUDGET);
        if (job.due) await job.pause();
      }
      if (CURRENT_MEASURES.includes(measure) && explanation.hasWalks) {
        // The error of a resistance is the square of the error of its currents.
        const settings = { target: b, tolerance: Math.max(tolerance ** 2, 1e-12) };
        const pair = { measure: 'resistance', method: 'flow', settings };
        await runSearch(graph, { ...pair, sources: new Map([[a, 1]]) }, job, {
          onFinish: (search) => explanation.followCurrent(search),
        });
      }
      const reasons = name(directory, a, explanation.read());
      const { horizon = Number.POSITIVE_INFINITY } = weights;
      const beyondHorizon = Number.isFinite(reasons.hops) && reasons.hops >= horizon;
      const pair = { from: directory.named(a), to: directory.named(b) };
      return { measure, ...pair, ...reasons, beyondHorizon: beyondHorizon && !reasons.via.length };
    } finally {
      explanation.free();
    }
  });
