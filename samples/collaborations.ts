/**
 * A seeded model of co-authorship. Each paper is written in one community by a small team, of whom
 * 30% are newcomers, 60% have published in that community and 10% come from anywhere; the returning
 * ones are drawn in proportion to their papers. A team is a clique.
 */
import { randomExponential, randomLcg } from 'd3-random';

export interface CollaborationOptions {
  /** Distinct edges to make. It sets the number of communities too. */
  edges: number;
  /** Makes exactly this many nodes instead, however many edges that takes. */
  nodes?: number;
  seed?: number;
}

const EDGES_PER_COMMUNITY = 914;
const LARGEST_TEAM = 15;
const NEWCOMERS = 0.3;
const OUTSIDERS = 0.1;

/** Yields each edge once, as [senior, junior]. Authors count from 0 in order of first paper. */
export function* collaborations({
  edges,
  nodes,
  seed = 1,
}: CollaborationOptions): Generator<[number, number]> {
  const random = randomLcg(seed);
  const extraAuthors = randomExponential.source(random)(0.6);
  const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)];

  // These hold an author once for each paper, so a uniform draw favours the prolific.
  const length = Math.max(1, Math.floor(edges / EDGES_PER_COMMUNITY));
  const communities = Array.from({ length }, (): number[] => []);
  const bylines: number[] = [];
  // Each author's earlier-numbered co-authors. Such lists stay short, even a hub's.
  const seniors: number[][] = [];
  let made = 0;

  while (nodes === undefined ? made < edges : seniors.length < nodes) {
    const community = pick(communities);
    const size = Math.min(2 + Math.floor(extraAuthors()), LARGEST_TEAM);
    const team: number[] = [];
    while (team.length < size) {
      const draw = random();
      const newcomer = community.length === 0 || draw < NEWCOMERS;
      if (newcomer && seniors.length !== nodes) team.push(seniors.push([]) - 1);
      else if (newcomer || draw >= 1 - OUTSIDERS) team.push(pick(bylines) ?? 0);
      else team.push(pick(community));
    }
    community.push(...team);
    bylines.push(...team);

    for (const junior of team) {
      for (const senior of team) {
        if (senior >= junior || seniors[junior].includes(senior)) continue;
        seniors[junior].push(senior);
        made++;
        yield [senior, junior];
      }
    }
  }
}
