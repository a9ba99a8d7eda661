/** Puts the API's questions in the core's terms. */

import type { CoreOptions } from '../../binding/search.js';
import { NearwalkError } from '../../contract/errors.js';
import { measures, methods } from '../../contract/measures.js';
import { badOption, type Member, type Question } from '../../contract/validate.js';
import { quote } from '../../contract/wording/names.js';
import type { Loaded } from '../engine.js';
import type { Directory } from '../names/directory.js';

/** The limits under which Lemma 1.3 holds. */
const LEAST_SHARE = 1e-300;
const MOST_MEMBERS = 2 ** 25;

/** The compensated sum of Lemma 6.1, for terms that are not negative. */
function sumOf(terms: readonly number[]): number {
  let [sum, error] = [0, 0];
  for (const term of terms) {
    const next = sum + term;
    error += Math.max(sum, term) - next + Math.min(sum, term);
    sum = next;
  }
  return sum + error;
}

/** Each node's share of the query, within four roundings. A node that is named twice adds up. */
export function sharesOf(directory: Directory, members: readonly Member[]): Map<number, number> {
  if (members.length > MOST_MEMBERS) {
    throw new NearwalkError('too-large', `A query can name at most ${MOST_MEMBERS} nodes.`);
  }
  // A power of two keeps the sums from overflowing, and rounds nothing.
  const unit = members.some(({ weight }) => weight > 1e100) ? 2 ** 32 : 1;
  const total = sumOf(members.map(({ weight }) => weight / unit));
  const parts = new Map<number, number[]>();
  for (const { name, weight } of members) {
    const node = directory.resolve(name);
    if (weight / unit / total < LEAST_SHARE) {
      throw badOption('weight', `at least ${LEAST_SHARE} of the sum of the weights`, weight);
    }
    const own = parts.get(node) ?? [];
    own.push(weight / unit);
    parts.set(node, own);
  }
  return new Map(Array.from(parts, ([node, own]) => [node, sumOf(own) / total]));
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
