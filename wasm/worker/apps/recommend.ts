import { linksOf } from '../../binding/apps/links.js';
import { CoreRecommender } from '../../binding/apps/recommender.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Recommendation, Recommendations } from '../../contract/types/applications.js';
import type { Question } from '../../contract/validate.js';
import { forCore } from '../asking.js';
import type { Job } from '../calling/job.js';
import type { Engine, Loaded } from '../engine.js';
import { runSearch } from '../run-search.js';

const BUDGET = 200_000;

export interface RecommendRequest {
  user: string;
  question: Question;
  /** Whether the question's measure ranks, in place of the walk of three steps. */
  byMeasure: boolean;
  novelty: number;
  paths: number;
}

/** The commonest type among the user's neighbours. */
function itemType({ graph, directory }: Loaded, user: number): string | undefined {
  const counts = new Map<string | undefined, number>();
  for (const node of linksOf(graph, user)) {
    const type = directory.type(node);
    counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Where a user and an item share an id, the user is meant. Users are the first side. */
function userOf({ directory }: Loaded, name: string): number {
  const [side] = directory.descriptions.sides ?? [];
  const node = directory.lookUp(name) ?? (side ? directory.lookUp(`${side}:${name}`) : undefined);
  return node ?? directory.resolve(name);
}

export function recommend(
  engine: Engine,
  { user: name, question, byMeasure, novelty, paths }: RecommendRequest,
  job: Job<{ owned: number; peers: number }>,
): Promise<Recommendations> {
  return engine.gate.shared(async () => {
    const { graph, directory } = engine.open;
    if (byMeasure && directory.descriptions.types.length === 0) {
      const message = `"${question.measure}" cannot tell users from items here. Open the graph with \`twoMode: true\`.`;
      throw new NearwalkError('bad-option', message);
    }
    const user = userOf(engine.open, name);
    const type = question.type ?? itemType(engine.open, user);
    const asked = { ...forCore(engine.open, { ...question, type }), sources: new Map([[user, 1]]) };
    const named = (node: number) => ({ node: directory.id(node), label: directory.label(node) });

    const walk = new CoreRecommender(graph, user);
    try {
      job.report?.(walk.reached);
      while (!walk.advance(BUDGET)) {
        if (!job.due) continue;
        job.report?.(walk.reached);
        await job.pause();
      }
      const ranked = byMeasure
        ? await runSearch(graph, asked, job, { onFinish: (search, end) => search.results(end) })
        : walk.rank(asked.settings.k ?? 0, asked.settings.type ?? -1, novelty);

      const results: Recommendation[] = [];
      for (const { node, score } of ranked) {
        const reasons = paths > 0 ? walk.explain(node, paths) : [];
        results.push({
          ...named(node),
          score,
          paths: reasons.map(({ owned, peer, share, peers }) => ({
            nodes: [named(user), named(owned), named(peer), named(node)],
            share,
            peers,
          })),
        });
        if (job.due) await job.pause();
      }
      return { user: directory.info(user), ...walk.reached, results };
    } finally {
      walk.free();
    }
  });
}
