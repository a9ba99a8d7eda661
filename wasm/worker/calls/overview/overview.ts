/** What the core finds in a whole graph: its groups, here sorted and named, and its unusual links. */

import { findPartition, findUnusualLinks, type Partition } from '../../../binding/apps/overview.js';
import type { Task } from '../../../binding/task.js';
import { computedName, type Where } from '../../../contract/attributes.js';
import type { Flow, Overview } from '../../../contract/types/overview.js';
import type { WorkDone } from '../../../contract/types/questions.js';
import type { Handler, Loaded } from '../../engine.js';

const DEFAULT_SEED = 1;
const MOST = { leaders: 3, hubs: 10, components: 10, groupsWithFlows: 200 };

/** By the array of groups that the directory holds, which an edit drops. */
const remembered = new WeakMap<Uint32Array, { seed: number; overview: Overview }>();

/** Puts the node in a list of the `most` with the highest degrees. Earlier nodes win ties. */
function offer(list: number[], node: number, degrees: Uint32Array, most: number): void {
  let at = list.length;
  while (at > 0 && degrees[list[at - 1]] < degrees[node]) at--;
  if (at === most) return;
  list.splice(at, 0, node);
  if (list.length > most) list.pop();
}

/** Largest first. Groups are connected, so the graph of groups has the same components. */
function componentSizes(sizes: Uint32Array, flows: Flow[]): number[] {
  const parents = sizes.map((_, group) => group);
  const rootOf = (group: number) => {
    while (parents[group] !== group) group = parents[group] = parents[parents[group]];
    return group;
  };
  for (const { source, target } of flows) parents[rootOf(source)] = rootOf(target);
  const totals = new Uint32Array(sizes.length);
  for (const [group, size] of sizes.entries()) totals[rootOf(group)] += size;
  return [...totals.filter(Boolean).sort().reverse()];
}

/** Also gives the directory each node's group. */
function describePartition({ graph, directory }: Loaded, partition: Partition): Overview {
  const { groupOf, weights, flows, modularity } = partition;
  const degrees = groupOf.map((_, node) => graph.degree(node));
  const sizes = new Uint32Array(weights.length);
  const leaders = Array.from(sizes, (): number[] => []);
  const hubs: number[] = [];
  groupOf.forEach((group, node) => {
    if (directory.kept(node) !== node) return;
    sizes[group]++;
    offer(leaders[group], node, degrees, MOST.leaders);
    offer(hubs, node, degrees, MOST.hubs);
  });
  const order = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a] || weights[b] - weights[a]);
  const ranks = new Uint32Array(order.length);
  for (const [rank, group] of order.entries()) ranks[group] = rank;
  directory.setGroups(groupOf.map((group) => ranks[group]));

  const components = componentSizes(sizes, flows);
  return {
    components: components.length,
    componentSizes: components.slice(0, MOST.components),
    hubs: hubs.map((node) => directory.info(node)),
    groups: order
      .filter((group) => sizes[group] > 0)
      .map((group) => {
        const named = leaders[group].map(directory.named);
        // Labels such as "Smith, J." hold commas of their own.
        const name = named.map(({ label }) => label).join(' · ');
        return { name, size: sizes[group], leaders: named, weight: weights[group] };
      }),
    flows: flows
      .map(({ source, target, weight }) => {
        const ends = [ranks[source], ranks[target]];
        return { source: Math.min(...ends), target: Math.max(...ends), weight };
      })
      .filter(({ target }) => target < MOST.groupsWithFlows)
      .sort((a, b) => b.weight - a.weight),
    modularity,
  };
}

function* findOverview(loaded: Loaded, seed: number): Task<Overview> {
  const { descriptions } = loaded.directory;
  const known = descriptions.groups && remembered.get(descriptions.groups);
  if (known?.seed === seed) return known.overview;
  const partition = yield* findPartition(loaded.graph, seed);
  const overview = describePartition(loaded, partition);
  if (descriptions.groups) remembered.set(descriptions.groups, { seed, overview });
  return overview;
}

/** Finds the groups if the filter names them and there are none yet. */
export function* provideGroups(loaded: Loaded, where: Where | undefined): Task<void> {
  const { groups, attributeNames } = loaded.directory.descriptions;
  const name = computedName('group', attributeNames);
  if (groups || !where || !Object.hasOwn(where, name)) return;
  yield* findOverview(loaded, DEFAULT_SEED);
}

export const workDone = (done: number): WorkDone => ({ done, total: 1 });

export const overview: Handler<'overview'> = function* (engine, { seed }, job) {
  job.reportShares(workDone);
  return yield* findOverview(engine.open, seed);
};

export const unusualLinks: Handler<'unusualLinks'> = function* (engine, { k }, job) {
  const { graph, directory } = engine.open;
  job.reportShares(workDone);
  const links = yield* findUnusualLinks(graph, k);
  return {
    results: links.map(({ source, target, score, degrees, paths }) => ({
      source: directory.id(source),
      target: directory.id(target),
      score,
      labels: [directory.label(source), directory.label(target)],
      degrees,
      paths,
    })),
  };
};
