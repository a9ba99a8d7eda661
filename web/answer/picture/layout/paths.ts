/** The likeliest walks between the query and the other nodes of a picture. */
import type { Picture } from 'nearwalk';

interface Step {
  to: number;
  /** −log of the step's probability. */
  cost: number;
}

/** The cheapest walks from the query along some set of steps. */
export interface PathTree {
  steps: Step[][];
  cost: number[];
  /** −1 for the query, and for nodes that no walk reaches. */
  parent: number[];
}

export interface PathTrees {
  /** From the query. */
  out: PathTree;
  /** To the query, read backwards. Only in a directed graph. */
  back?: PathTree;
  /** Each node's next node towards the query: on a walk out, else on one back, else on any arcs. */
  parent: number[];
}

/** Dijkstra's algorithm. A picture is small and may be dense, so a scan beats a heap. */
export function shortestPathTree(roots: number[], steps: Step[][]): PathTree {
  const cost = steps.map((_, node): number => (roots.includes(node) ? 0 : Infinity));
  const parent = steps.map(() => -1);
  const settled = new Uint8Array(steps.length);
  for (;;) {
    let from = -1;
    for (let node = 0, best = Infinity; node < cost.length; node++) {
      if (settled[node] || cost[node] >= best) continue;
      from = node;
      best = cost[node];
    }
    if (from < 0) return { steps, cost, parent };
    settled[from] = 1;
    for (const step of steps[from]) {
      if (cost[from] + step.cost >= cost[step.to]) continue;
      cost[step.to] = cost[from] + step.cost;
      parent[step.to] = from;
    }
  }
}

/** Each node's steps along its edges, against them, and both. */
export function stepsOf({ nodes, edges }: Picture, directed: boolean) {
  const forward = nodes.map((): Step[] => []);
  const backward = directed ? nodes.map((): Step[] => []) : forward;
  const costOf = (from: number, weight: number) =>
    Math.max(0, Math.log(nodes[from].strength / weight));
  for (const { source, target, weight } of edges) {
    if (source === target || !(weight > 0)) continue;
    forward[source].push({ to: target, cost: costOf(source, weight) });
    backward[target].push({ to: source, cost: costOf(directed ? source : target, weight) });
  }
  const both = directed ? forward.map((steps, node) => steps.concat(backward[node])) : forward;
  return { forward, backward, both };
}

export function findPathTrees(picture: Picture, directed: boolean): PathTrees {
  const { nodes } = picture;
  const { forward, backward, both } = stepsOf(picture, directed);
  const roots = nodes.flatMap(({ query }, index) => (query ? [index] : []));
  const out = shortestPathTree(roots, forward);
  if (!directed) return { out, parent: out.parent };
  const back = shortestPathTree(roots, backward);
  const either = shortestPathTree(roots, both);
  const parent = nodes.map(
    (_, node) => [out, back, either].find(({ cost }) => cost[node] < Infinity)?.parent[node] ?? -1,
  );
  return { out, back, parent };
}

/** The node, its parent, and so on up to the query. */
export function pathToRoot(parent: number[], node: number): number[] {
  const path = [];
  for (let next = node; next >= 0; next = parent[next]) path.push(next);
  return path;
}

/** The best walks from the query to the node that differ in their last step. */
function bestPaths({ steps, cost, parent }: PathTree, node: number, count: number): number[][] {
  return steps
    .flatMap((own, from) =>
      own.filter(({ to }) => to === node).map((step) => ({ from, cost: cost[from] + step.cost })),
    )
    .filter((walk) => walk.cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .map(({ from }) => pathToRoot(parent, from).reverse())
    .filter((path) => !path.includes(node))
    .slice(0, count)
    .map((path) => [...path, node]);
}

/** A few strong paths between the query and a node, each in the order that it is walked. */
export function strongestPaths({ out, back }: PathTrees, node: number): number[][] {
  if (!back) return bestPaths(out, node, 3);
  return [...bestPaths(out, node, 2), ...bestPaths(back, node, 1).map((path) => path.reverse())];
}
