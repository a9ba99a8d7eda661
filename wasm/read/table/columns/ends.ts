/**
 * Tells from their values which two columns are the ends of the edges. A pair scores
 *
 *     √(fitness of one × fitness of the other) × (1 + 2 × pooling) × what its headings add,
 *
 * which is about 3 for names from one pool, 1 for two kinds of thing, and less for anything else.
 */
import { findColumn, namesTwoModes, pairsUp } from '../headings.js';
import {
  describes,
  ENOUGH_ROWS,
  isRowId,
  isUnique,
  type Profile,
  pooling,
  support,
} from './profile.js';

export type Ends = [source: Profile, target: Profile];

export interface Candidate {
  ends: Ends;
  pool: number;
  score: number;
  /** Whether its headings belong together. */
  isHeaded: boolean;
}

export interface Prior {
  /** The pair that headings or position suggest. It stands unless it is clearly beaten. */
  usual: Ends;
  /** Whether its headings are such as "source" and "target", or only start with such words. */
  named?: 'plainly' | 'loosely';
  /** An end that the user chose. */
  fixed?: Profile;
  /** Whether the rows seen are all there are. */
  isWhole: boolean;
}

const CLEARLY_BETTER = 1.5;
const CLOSE = 0.7;
/** Below this, a pair is no graph. */
const PLAUSIBLE = 0.5;
/** So many different values are no longer a few categories. */
const MANY_VALUES = 20;
const MOST_COMPARED = 14;

const KIND_FITNESS = { text: 1, integer: 0.85, amount: 0.08, timestamp: 0.05, date: 0.02 };

/** From 0 to 1: how much a column, on its own, looks like nodes. */
function fitness(column: Profile, { isWhole }: Prior): number {
  const { values, distinct, kind, heading } = column;
  if (values.length === 0) return 0.05;
  const enough = Math.max(2, Math.min(MANY_VALUES, values.length / 2));
  let variety = Math.min(1, (Math.log(distinct.size) / Math.log(enough)) ** 2);
  if (distinct.size === 1) variety = values.length < 3 || (column.at === 0 && !isWhole) ? 0.7 : 0.1;
  // A list that is ordered by source starts with the edges of just a few nodes.
  else if (column.isGrouped) variety = Math.max(variety, 0.7);
  if (isUnique(column)) variety = isRowId(column) ? 0.25 : 0.55;
  const isQuantity =
    kind !== 'text' &&
    !/start/i.test(heading) &&
    (['weight', 'length', 'time'] as const).some((role) => findColumn([heading], role) === 0);
  return KIND_FITNESS[kind] * variety * (isQuantity ? 0.3 : 1);
}

const holds = ({ ends }: { ends: Ends }, column: Profile) => ends.includes(column);

function judge([a, b]: Ends, fitnessOf: Map<Profile, number>, prior: Prior): Candidate {
  const isUsual = prior.usual.includes(a) && prior.usual.includes(b);
  const isReversed = pairsUp(b.heading, a.heading) && !pairsUp(a.heading, b.heading);
  const isPaired = isReversed || pairsUp(a.heading, b.heading);
  let pool = pooling(a, b);
  let score = Math.sqrt((fitnessOf.get(a) ?? 0) * (fitnessOf.get(b) ?? 0));

  // The first sources of a sorted list are small numbers, as weights are.
  const startsSorted = !prior.isWhole && a.kind === 'integer' && a.isSorted;
  if (startsSorted && !isUsual) pool /= 3;
  // A tree lists each node once, beside an earlier one. That only looks like row numbers.
  if (isUsual && isRowId(a) && a.cells.every((cell, row) => +b.cells[row] < +cell))
    score = KIND_FITNESS.integer;
  // Ids such as 0704.0001 look like amounts, but amounts seldom recur.
  if (pool > 0.5 && a.kind === b.kind && a.kind !== 'date' && KIND_FITNESS[a.kind] < 0.1)
    score = a.isSorted && a.kind === 'timestamp' ? score : 0.3;
  const isFilled = ([source, target]: Ends, row: number) => source.cells[row] && target.cells[row];
  const complete = [...a.cells.keys()].filter((row) => isFilled([a, b], row));
  // An export may list its nodes first, in rows that leave both ends empty.
  const followsNodes =
    isPaired &&
    !prior.named &&
    /id$/i.test(prior.usual[0].heading) &&
    !complete.some((row) => isFilled(prior.usual, row));
  if (followsNodes) score = 1;
  else score *= Math.sqrt((complete.length + 0.01) / (a.cells.length + 0.01));

  const copies = a.cells.filter((cell, row) => cell && cell === b.cells[row]).length;
  if (copies > 0.8 * a.values.length) score *= 0.1;
  else if (pool < 0.5 && (describes(a, b) || describes(b, a))) score *= 0.3;

  const isHeaded = isPaired || namesTwoModes(a.heading, b.heading);
  if (isUsual && prior.named) score *= 3;
  else if (isHeaded) score *= 2;
  const swaps = isReversed || findColumn([b.heading], 'source') === 0;
  const ends: Ends =
    isUsual && (prior.named || !isReversed) ? prior.usual : swaps ? [b, a] : [a, b];
  return { ends, pool, isHeaded, score: score * (1 + 2 * pool) };
}

/** Best first. */
function judgeAll(columns: Profile[], prior: Prior): Candidate[] {
  const { usual, fixed } = prior;
  const all = [...new Set([...usual, ...columns])];
  const fitnessOf = new Map(all.map((column) => [column, fitness(column, prior)]));
  const fittest = all.toSorted((a, b) => (fitnessOf.get(b) ?? 0) - (fitnessOf.get(a) ?? 0));
  const compared = new Set([...usual, ...fittest.slice(0, MOST_COMPARED)]);
  const pairs = all.flatMap((a) => all.filter((b) => a.at < b.at).map((b): Ends => [a, b]));
  return pairs
    .filter((ends) => !fixed || ends.includes(fixed))
    .filter(([a, b]) => (compared.has(a) && compared.has(b)) || pairsUp(a.heading, b.heading))
    .map((ends) => judge(ends, fitnessOf, prior))
    .sort((a, b) => b.score - a.score);
}

/** `support` for two pairs of columns, of which the first is one pool of keys. */
export function pairSupport(keys: Ends, values: Ends): number {
  const joined = ([source, target]: Ends) => source.cells.concat(target.cells);
  return support(joined(keys), joined(values));
}

/** Whether one pair only renames or groups the nodes of the other. */
function follows({ ends }: Candidate, leader: Candidate): boolean {
  const [source, target] = leader.ends;
  const isOf = (column: Profile, end: Profile) => column === end || describes(column, end);
  return (
    (leader.pool > 0.2 && pairSupport(leader.ends, ends) >= 2) ||
    ends.every((column) => isOf(column, source) || isOf(column, target))
  );
}

const filledCells = ({ ends: [a, b] }: Candidate) => a.values.length + b.values.length;
const nodeCount = ({ ends: [a, b] }: Candidate) => new Set([...a.distinct, ...b.distinct]).size;

/** Of the pairs that give the same graph, the most complete, and then the one with most nodes. */
function fullest(chosen: Candidate, candidates: Candidate[], isUsual: boolean): Candidate {
  const isFuller = (other: Candidate) =>
    filledCells(other) > filledCells(chosen)
      ? follows(other, chosen)
      : !isUsual &&
        filledCells(other) === filledCells(chosen) &&
        nodeCount(other) > nodeCount(chosen);
  const isTwin = (other: Candidate) =>
    other.score >= chosen.score / 4 &&
    !other.ends.some((end) => holds(chosen, end) || isUnique(end)) &&
    follows(chosen, other);
  return candidates.find((other) => isFuller(other) && isTwin(other)) ?? chosen;
}

/** The columns of a pair that takes a column of numbers in place of one usual end. */
function numericSwap(other: Candidate, usual: Candidate) {
  const kept = other.ends.find((end) => holds(usual, end));
  const added = other.ends.find((end) => !holds(usual, end));
  const dropped = usual.ends.find((end) => !holds(other, end));
  if (!kept || !added || !dropped || added.kind === 'text' || other.isHeaded) return undefined;
  if (KIND_FITNESS[dropped.kind] < 0.1) return undefined;
  const isAlike =
    kept.kind === added.kind && kept.distinct.size > 1 && !isRowId(kept) && !isRowId(added);
  const hasEvidence = kept.values.length >= 1.5 * ENOUGH_ROWS || dropped.kind !== kept.kind;
  return { kept, added, dropped, isPossible: isAlike && hasEvidence };
}

/** A further column of numbers is most often the weight, even where its values could be nodes. */
function mayDisplace(other: Candidate, usual: Candidate): boolean {
  const swap = numericSwap(other, usual);
  if (!swap) return true;
  const sizes = [swap.kept, swap.added].map(({ distinct }) => distinct.size);
  const isMatch = other.pool >= 0.5 && Math.max(...sizes) <= 1.6 * Math.min(...sizes);
  return swap.isPossible && (isMatch || swap.dropped.kind === 'text');
}

/** Whether a person might well have meant `other`. */
function isRival(other: Candidate, chosen: Candidate, usual: Candidate, prior: Prior): boolean {
  const ratio = other.score / chosen.score;
  const rows = chosen.ends[0].cells.length;
  if (chosen !== usual) {
    const isThin = rows < ENOUGH_ROWS && chosen.score <= 1;
    const areNumbers = chosen.ends.every((end) => end.kind !== 'text' && !holds(usual, end));
    const dropped = numericSwap(chosen, usual)?.dropped;
    const mayBeItems =
      dropped?.kind === 'integer' && !dropped.isSorted && dropped.distinct.size > 2 * MANY_VALUES;
    const isFair = (areNumbers || mayBeItems) && usual.score > 0.6;
    return ratio >= CLOSE || (other === usual && (isThin || isFair));
  }
  if (other.score < PLAUSIBLE) return false;
  if (prior.named === 'plainly')
    return rows >= MANY_VALUES && chosen.pool === 0 && ratio > 0.9 && other.score > 0.9;
  // The usual pair may only group the nodes of the other, as countries do cities.
  const isFiner = other.pool > 0.5 && nodeCount(other) > 1.5 * nodeCount(usual);
  if (isFiner && !prior.named && pairSupport(other.ends, usual.ends) >= rows / 2) return true;
  const swap = numericSwap(other, usual);
  const isStrong = other.ends.every(({ kind }) => kind === 'text') || other.pool > usual.pool + 0.3;
  if (!swap) return ratio >= (isStrong ? 0.8 : 1.25);
  return (
    ratio >= 1.25 &&
    (swap.isPossible ||
      (isRowId(swap.dropped) && swap.dropped.at === 0 && usual.pool < 0.5 && rows >= MANY_VALUES))
  );
}

/** The likeliest ends, and up to two other pairs if it is a close call. */
export function chooseEnds(columns: Profile[], prior: Prior): [Candidate, ...Candidate[]] {
  const candidates = judgeAll(columns, prior);
  const usual = candidates.find(({ ends }) =>
    prior.usual.every((end) => ends.includes(end)),
  ) as Candidate;
  const best = candidates.find((other) => other === usual || mayDisplace(other, usual)) ?? usual;
  const stands =
    (prior.named === 'plainly' && prior.usual.every(({ kind }) => kind !== 'date')) ||
    best.score < Math.max(PLAUSIBLE, CLEARLY_BETTER * usual.score);
  const first = stands ? usual : best;
  const chosen = prior.named === 'plainly' && stands ? first : fullest(first, candidates, stands);
  const shown: [Candidate, ...Candidate[]] = [chosen];
  for (const other of candidates) {
    if (shown.length === 3) break;
    const isNew = () => shown.every((one) => one !== other && !follows(other, one));
    if (other !== first && isRival(other, first, usual, prior) && isNew()) shown.push(other);
  }
  return shown;
}
