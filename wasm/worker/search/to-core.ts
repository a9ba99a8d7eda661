/** Puts the API's questions in the core's terms. */

import type { CoreOptions } from '../../binding/search.js';
import { NearwalkError } from '../../contract/errors.js';
import { measures, methods } from '../../contract/measures.js';
import { badOption, type Member, type Question } from '../../contract/validate.js';
import { quote } from '../../contract/wording/names.js';
import type { Loaded } from '../engine.js';
import type { Directory } from '../names/directory.js';

/** Clear of underflow, as Lemma 5.8 needs. */
const LEAST_SHARE = 1e-300;

/** Each node's share of the query. A node that is named twice adds up. */
export function sharesOf(directory: Directory, members: readonly Member[]): Map<number, number> {
  const largest = members.reduce((most, { weight }) => Math.max(most, weight), 0);
  const total = members.reduce((sum, { weight }) => sum + weight / largest, 0);
  const shares = new Map<number, number>();
  for (const { name, weight } of members) {
    const node = directory.resolve(name);
    const share = weight / largest / total;
    if (share < LEAST_SHARE) {
      throw badOption('weight', `at least ${LEAST_SHARE} of the sum of the weights`, weight);
    }
    shares.set(node, (shares.get(node) ?? 0) + share);
  }
  return shares;
}

export function typeNumber(
  { descriptions: { types } }: Directory,
  type: string | undefined,
): number | undefined {
  if (type === undefined) return undefined;
  if (types.includes(type)) return types.indexOf(type);
  const named = types.filter(Boolean).map((name) => quote(name));
  const wanted = named.length > 0 ? `one of ${named.join(', ')}` : 'absent, as no node has a type';
  throw badOption('type', wanted, type);
}

/** All but the nodes, so that one translation can serve many queries. */
export function toCore({ graph, directory }: Loaded, question: Question): CoreOptions {
  const { measure, method, values, excludeNeighbors, cache, type, where } = question;
  if (graph.directed && measures[measure].needsUndirected) {
    const message = `"${measure}" needs an undirected graph. Open this one with \`directed: false\`.`;
    throw new NearwalkError('needs-undirected', message);
  }
  if (graph.directed && methods[method].needsUndirected) {
    const message = `The method "${method}" needs an undirected graph. Leave \`method\` out, or open this one with \`directed: false\`.`;
    throw new NearwalkError('needs-undirected', message);
  }
  const settings = { ...values, excludeNeighbors, cache, type: typeNumber(directory, type) };
  return { measure, method, settings, allowed: where && directory.attributes.allowedBy(where) };
}
