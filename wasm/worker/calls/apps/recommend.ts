import { CoreRecommender } from '../../../binding/apps/recommender.js';
import { linksOf } from '../../../binding/graph.js';
import { runSearch } from '../../../binding/search.js';
import { NearwalkError } from '../../../contract/errors.js';
import type { Recommendation } from '../../../contract/types/applications.js';
import type { Handler, Loaded } from '../../engine.js';
import { toCore } from '../../search/to-core.js';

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

/** An item that the user rated 0, or too low for an edge, is no link, and yet is not new. */
function ratedWithoutLink({ directory, droppedEnds }: Loaded, user: number): Set<number> {
  const ends = droppedEnds?.() ?? new Uint32Array();
  const rated = new Set<number>();
  const aliases = [...directory.descriptions.merged].filter(([, kept]) => kept === user);
  for (const own of [user, ...aliases.map(([node]) => node)]) {
    for (let at = ends.indexOf(own); at >= 0; at = ends.indexOf(own, at + 1)) {
      rated.add(directory.kept(ends[at % 2 ? at - 1 : at + 1]));
    }
  }
  return rated;
}

export const recommend: Handler<'recommend'> = function* (
  engine,
  { user: name, question, byMeasure, novelty, paths },
  job,
) {
  const { graph, directory } = engine.open;
  if (byMeasure && directory.descriptions.types.length === 0) {
    const message = `"${question.measure}" cannot tell users from items here. Open the graph with \`twoMode: true\`.`;
    throw new NearwalkError('bad-option', message);
  }
  const user = userOf(engine.open, name);
  const type = question.type ?? itemType(engine.open, user);
  const asked = { ...toCore(engine.open, { ...question, type }), sources: new Map([[user, 1]]) };
  const { named } = directory;
  const rated = ratedWithoutLink(engine.open, user);
  const { k = 0 } = asked.settings;
  asked.settings.k = Math.min(k + rated.size, graph.nodeCount);

  const walk = new CoreRecommender(graph, user);
  try {
    job.report?.(walk.reached);
    yield* walk.finish(() => job.due && job.report?.(walk.reached));
    const ranked = byMeasure
      ? yield* runSearch(graph, asked, (search) => search.results())
      : walk.rank(asked.settings.k, novelty, asked.settings.type);

    const results: Recommendation[] = [];
    for (const { node, score } of ranked.filter(({ node }) => !rated.has(node)).slice(0, k)) {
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
      yield;
    }
    return { user: directory.info(user), ...walk.reached, results };
  } finally {
    walk.free();
  }
};
