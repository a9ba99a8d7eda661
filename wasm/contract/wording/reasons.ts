/** Why one node is close to another, in one sentence. */

import { defaultOf, type MeasureName, measures } from '../measures.js';
import type { Named } from '../types/applications.js';
import type { Explanation, ViaShare } from '../types/explanations.js';
import type { Summary } from '../types/sources.js';
import { listNames } from './names.js';
import { formatCount, formatShare, plural } from './numbers.js';

const MOST_NAMES = 3;

const list = (nodes: readonly Named[]) => listNames(nodes.map(({ label }) => label));

const totalOf = (via: readonly ViaShare[]) => via.reduce((sum, { share }) => sum + share, 0);

/** Where `whole`, the part that these neighbours carry, goes. */
function describeOthers(others: readonly ViaShare[], whole: string): string {
  if (others.length <= 2) return `${whole} goes through ${list(others)}`;
  for (let count = 1; count <= MOST_NAMES; count++) {
    const leading = others.slice(0, count);
    if (count < others.length && totalOf(leading) > totalOf(others) / 2) {
      return `most of ${whole} goes through ${list(leading)}`;
    }
  }
  const neighbours = plural(others.length, 'neighbour');
  return `${whole} is spread over ${neighbours}, led by ${list(others.slice(0, 2))}`;
}

function describeShared({ shared }: Explanation): string {
  if (shared.length === 0) return 'they share no neighbour';
  if (shared.length <= MOST_NAMES) return `both are tied to ${list(shared)}`;
  return `they share ${formatCount(shared.length)} neighbours, such as ${list(shared.slice(0, 2))}`;
}

/** The weights in the file's own units. Nothing, if the file gave none. */
function describeWeights(strengths: number[], summary: Summary): string {
  const { weighted, format, reading, notes } = summary;
  if (!weighted || format === 'papers') return '';
  const figures = strengths.map((strength) => (reading.distances ? 1 / strength : strength));
  const written = listNames(figures.map((figure) => String(Number(figure.toPrecision(6)))));
  if (!reading.distances) return ` of weight ${written}`;
  // Parallel edges act as one that is shorter than each, and that the file does not list.
  const hasRepeats = notes.some(({ code }) => code === 'repeats');
  return ` of ${hasRepeats ? 'effective ' : ''}length ${written}`;
}

function describeTie({ measure, from, to, direct, ways }: Explanation, summary: Summary): string {
  const [out, back] = [ways?.out.direct ?? direct, ways?.back.direct ?? 0];
  const { direction } = measures[measure];
  const countsBoth = direction === 'both' || direct > Math.max(out, back);
  if (out > 0 && back > 0 && countsBoth) {
    return `A direct tie each way${describeWeights(out === back ? [out] : [out, back], summary)}`;
  }
  const isBack = ways && (out === 0 || direction === 'to');
  const way = isBack ? ` from ${to.label} to ${from.label}` : '';
  return `A direct tie${describeWeights([direct], summary)}${way}`;
}

/** Arcs may lead one way only, and then "apart" would hide which. */
function describeHops({ measure, from, to, hops, ways }: Explanation): string {
  const apart = `They are ${plural(hops, 'hop')} apart`;
  if (!ways) return hops < Infinity ? apart : `No path joins ${from.label} to ${to.label}`;
  const [out, back] = [ways.out.hops, ways.back.hops];
  if (hops < Math.min(out, back)) return `${apart} if directions are ignored`;
  const isOneWay = measures[measure].direction === undefined;
  if (hops < Infinity && hops === out && (isOneWay || out === back)) return apart;
  const leads = `leads from ${from.label} to ${to.label}`;
  if (out === Infinity) {
    const rest = back < Infinity ? `, but one of ${plural(back, 'hop')} leads back` : ' or back';
    return `No path ${leads}${rest}`;
  }
  const rest = back < Infinity ? `and one of ${plural(back, 'hop')}` : 'but none';
  return `A path of ${plural(out, 'hop')} ${leads}, ${rest} leads back`;
}

/** What a bare count of hops needs beside it, when it is not that of the way out. */
export function qualifyHops({ hops, ways }: Explanation): string | undefined {
  if (!ways || hops === ways.out.hops) return undefined;
  return hops === ways.back.hops ? 'the other way' : 'ignoring directions';
}

export function describeExplanation(explanation: Explanation, summary: Summary): string {
  const { from, to, hops, direct, shared, via, beyondHorizon } = explanation;
  if (hops === 0) return 'These are the same node.';
  const [apart, tie] = [describeHops(explanation), describeTie(explanation, summary)];
  const isOneClause = apart.endsWith(' apart');
  if (beyondHorizon) {
    const lead = isOneClause ? ',' : '; that is';
    return `${apart}${lead} too far for a walk within the horizon to count.`;
  }
  if (via.length === 0) {
    if (hops === Infinity && shared.length === 0) return `${apart}.`;
    const lead = direct > 0 ? `${tie} joins them, and` : `${apart}${isOneClause ? ', and' : ';'}`;
    return `${lead} ${describeShared(explanation)}.`;
  }

  const [share, loop] = [to, from].map((end) => via.find(({ node }) => node === end.node)?.share);
  const others = via.filter(({ node }) => node !== to.node && node !== from.node);
  if (share && via.length === 1) return `${tie} carries all of their closeness.`;
  const clauses = [
    share ? `${tie} carries ${formatShare(share)}` : apart,
    loop && `the self loop of ${from.label} carries ${formatShare(loop)}`,
    others.length > 0 && describeOthers(others, share || loop ? 'the rest' : 'their closeness'),
  ];
  return `${clauses.filter(Boolean).join('; ')}.`;
}

/** Of the hops out and back, those that the measure follows. 0 until they are known. */
export function fewestHops(measure: MeasureName, [out = 0, back = out]: readonly number[]): number {
  return { from: out, to: back, both: Math.min(out, back) }[measures[measure].direction ?? 'from'];
}

/** Why a time is at its ceiling. */
export function describeCeiling(
  measure: MeasureName,
  values: { horizon?: unknown },
  hops: readonly number[] = [],
): { title: string; cause: string; lacksPath?: boolean } {
  const { direction = 'from', basis } = measures[measure];
  const fewest = fewestHops(measure, hops);
  if (fewest === Infinity) {
    const title = { from: 'No path this way', to: 'No path back', both: 'No path either way' };
    return { title: title[direction], cause: 'Walks follow the arcs', lacksPath: true };
  }
  const horizon = Number(values.horizon ?? defaultOf('horizon', measure));
  return basis === 'truncated-walks' && fewest >= horizon
    ? { title: 'Beyond the horizon', cause: 'No walk this short counts' }
    : { title: 'Almost no walk arrives', cause: 'A path exists, but walks seldom take it' };
}
