import { least } from 'd3-array';
import type { Graph } from 'nearwalk';
import { askAbout, type Question } from '../../../wasm/contract/stored/view-state.js';

/** So many items make paths that are easy to follow. */
const ITEMS_OF_A_FIRST_USER = 25;
const MOST_CANDIDATES = 200;

/** The other views may be about an item. Recommend then opens on a user who has it. */
export async function askAboutUser(graph: Graph, { nodes }: Question): Promise<Partial<Question>> {
  const [userType] = graph.summary.types ?? [];
  const [own] = await graph.describe(nodes[0]);
  if (own.type === userType) return {};
  const limit = Math.min(own.degree, MOST_CANDIDATES) + 1;
  const near = await graph.excerpt({ around: own.node, limit });
  const users = near.nodes.filter(({ type }) => type === userType);
  const user = least(users, ({ degree }) => Math.abs(degree - ITEMS_OF_A_FIRST_USER));
  return user ? askAbout(user.node) : {};
}
