/** The routes between the two sides of a pair that are worth drawing, strongest first. */
import { pairs } from 'd3-array';
import type { Picture } from 'nearwalk';
import type { Route, Sides } from '../../../answer/picture/layout/lanes.js';
import { pathToRoot, shortestPathTree, stepsOf } from '../../../answer/picture/layout/paths.js';

export interface Current {
  from: number;
  to: number;
  amount: number;
}

/** Ohm's law on each edge. Nothing for a picture without potentials. */
export function currentsOf({ nodes, edges }: Picture): Current[] {
  return edges.flatMap(({ source, target, weight }) => {
    const amount = weight * ((nodes[source].potential ?? NaN) - (nodes[target].potential ?? NaN));
    if (amount > 0) return [{ from: source, to: target, amount }];
    return amount < 0 ? [{ from: target, to: source, amount: -amount }] : [];
  });
}

const MOST_ROUTES = 40;

/** Splits the current into routes: the widest path, then the widest of what is left. */
export function decomposeFlow(picture: Picture, { query, target }: Sides): Route[] {
  const potential = ({ from }: Current) => picture.nodes[from].potential ?? 0;
  const descending = currentsOf(picture).sort((a, b) => potential(b) - potential(a));
  const routes: Route[] = [];
  while (routes.length < MOST_ROUTES) {
    const width = picture.nodes.map((_, node): number => (query.includes(node) ? Infinity : 0));
    const inflow = new Map<number, Current>();
    for (const current of descending) {
      const through = Math.min(width[current.from], current.amount);
      if (through <= width[current.to]) continue;
      width[current.to] = through;
      inflow.set(current.to, current);
    }
    if (!inflow.has(target)) break;
    const nodes = [target];
    for (let step = inflow.get(target); step; step = inflow.get(step.from)) {
      step.amount -= width[target];
      nodes.unshift(step.from);
    }
    routes.push({ nodes, strength: width[target] });
  }
  return routes;
}

/** Which ways a measure walks: from the query to the target, and back. */
export interface Ways {
  out: boolean;
  back: boolean;
}

/** The likeliest path through each node. Against the arcs only if none goes with them. */
export function pathsOf(picture: Picture, sides: Sides, directed: boolean, ways: Ways): Route[] {
  const { forward, backward, both } = stepsOf(picture, directed);

  function through(there: typeof forward, here: typeof forward): Route[] {
    // A path passes neither end on its way.
    const outwards = there.map((own, node) => (node === sides.target ? [] : own));
    const inwards = here.map((own, node) => (sides.query.includes(node) ? [] : own));
    const [out, rest] = [
      shortestPathTree(sides.query, outwards),
      shortestPathTree([sides.target], inwards),
    ];
    const direct = sides.query.filter((node) => there[node].some(({ to }) => to === sides.target));
    const joined = picture.nodes.flatMap((_, node) =>
      out.cost[node] + rest.cost[node] < Infinity
        ? [[...pathToRoot(out.parent, node).reverse(), ...pathToRoot(rest.parent, node).slice(1)]]
        : [],
    );
    const costOf = ([from, to]: [number, number]) =>
      there[from].find((step) => step.to === to)?.cost ?? 0;
    return [...direct.map((node) => [node, sides.target]), ...joined]
      .filter((nodes) => new Set(nodes).size === nodes.length)
      .map((nodes) => ({
        nodes,
        strength: pairs(nodes).reduce((chance, step) => chance * Math.exp(-costOf(step)), 1),
      }));
  }

  const wanted = [
    ...(ways.out || !directed ? through(forward, backward) : []),
    ...(ways.back && directed ? through(backward, forward) : []),
  ];
  const found = wanted.length > 0 ? wanted : through(both, both);
  const distinct = new Map(found.map((route) => [route.nodes.join(), route]));
  return [...distinct.values()].sort((a, b) => b.strength - a.strength);
}
