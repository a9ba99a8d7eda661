/** Seeded random walks, simulated in full before any is shown. */
import { sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import type { Picture } from 'nearwalk';

export const WALKERS = 300;
/** A walker that has not arrived by then is given up. */
export const MOST_STEPS = 2000;

export interface Walk {
  /** The node at each step, by index into the picture. It stays at the last. */
  path: number[];
  /** The step at which it reached each of its goals, as far as it did. */
  arrivals: number[];
}

interface WalkOptions {
  /** To be reached in order. With none, a walk takes all its steps. */
  goals: number[];
  steps: number;
  directed: boolean;
  seed: number;
}

/** From the picture's query. A walker leaves by an edge in proportion to its weight. At a dead end it stays. */
export function simulate(
  { nodes, edges }: Picture,
  { goals, steps, directed, seed }: WalkOptions,
): Walk[] {
  const exits = nodes.map((): [node: number, weight: number][] => []);
  for (const { source, target, weight } of edges) {
    exits[source].push([target, weight]);
    if (!directed && source !== target) exits[target].push([source, weight]);
  }
  const totals = exits.map((own) => sum(own, ([, weight]) => weight));
  const random = randomLcg(seed);
  function next(node: number): number {
    let left = random() * totals[node];
    for (const [end, weight] of exits[node]) {
      left -= weight;
      if (left < 0) return end;
    }
    return node;
  }

  return Array.from({ length: WALKERS }, () => {
    const [path, arrivals]: number[][] = [[0], []];
    for (let step = 1; step <= steps; step++) {
      path.push(next(path[step - 1]));
      if (path[step] === goals[arrivals.length] && arrivals.push(step) === goals.length) break;
    }
    return { path, arrivals };
  });
}
