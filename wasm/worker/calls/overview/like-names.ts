/** Finds the pairs of names that may stand for one thing, without comparing every pair. */
import type { Likeness } from '../../../contract/types/overview.js';
import { namesThings } from '../../../read/table/headings.js';
import { editDistance, foldForSearch, wordsOf } from '../../names/words.js';

/** How much each likeness counts for in a score. */
export const LIKENESS_WEIGHTS: Record<Likeness, number> = {
  same: 1,
  order: 1,
  'middle-name': 0.9,
  spelling: 0.8,
  initials: 0.7,
};

/** In each sorted order, a name is compared with so many that follow it. */
const WINDOW = 6;
/** Or with up to so many, while they have the same surname and first initial. */
const WIDE_WINDOW = 100;
/** Shorter words that differ by one letter are mostly different words. */
const SHORTEST_MISSPELT = 5;
const MOST_WORDS_OF_A_PERSON = 5;
/** Letters and what parts them, and perhaps the number by which a catalogue tells namesakes apart. */
const PERSON = /^[\p{L}\p{M}\p{Pd}\s.,_'’]+(\d|0\d+)?$/u;
const MAILBOX_OF_A_PERSON = /^\p{L}+[._][\p{L}._]+@/u;
const DOMAIN_OR_CLASS = /\.(com|org|net|edu|gov|[a-z]{2})$|\p{L}{2}\.\p{L}{2,}\./u;
/** Words of titles, firms and places. */
const IMPERSONAL =
  /^(the|of|and|for|with|inc|ltd|limited|llc|corp|company|gmbh|university|airport|intl|muni)$/;

export interface Name {
  node: number;
  /** Without case or accents, and with "Smith, John" as john, smith. */
  words: string[];
  /** The words as they were written, run together. */
  letters: string;
  /** Names with different numbers, Roman ones too, are never alike. */
  digits: string;
  /** Only a person has initials and middle names. */
  isPerson: boolean;
}

function mayBePerson(label: string, type: string): boolean {
  const words = wordsOf(label.toLowerCase());
  if (words.length > MOST_WORDS_OF_A_PERSON || namesThings(type)) return false;
  if (type === 'author' || MAILBOX_OF_A_PERSON.test(label)) return true;
  if (DOMAIN_OR_CLASS.test(label)) return false;
  return PERSON.test(label) && !words.some((word) => IMPERSONAL.test(word));
}

/** Nothing for a label without letters. */
export function readName(node: number, label: string, type = ''): Name | undefined {
  if (!/\p{L}/u.test(label)) return undefined;
  const isPerson = mayBePerson(label, type);
  // In an identifier a capital starts a word, so SliceA is no slip for Slice.
  const spaced = isPerson ? label : label.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const parts = foldForSearch(spaced).split(',').map(wordsOf);
  const words = (parts.length === 2 ? parts.toReversed() : parts).flat();
  const digits = label.match(/\p{N}+|\b[IVX]{2,4}\b/gu)?.join() ?? '';
  return { node, words, letters: parts.flat().join(''), digits, isPerson };
}

const shortens = (a: string, b: string) => a.startsWith(b) || b.startsWith(a);

/** Whether each word of the shorter list is one of the longer, or short for it, in order. */
function middlesAgree(a: string[], b: string[]): boolean {
  const [fewer, more] = a.length < b.length ? [a, b] : [b, a];
  let found = 0;
  for (const word of more) if (found < fewer.length && shortens(fewer[found], word)) found++;
  return found === fewer.length;
}

function isMisspelt({ words: a }: Name, { words: b }: Name): boolean {
  if (a.length !== b.length) return false;
  const [at, other] = [...a.keys()].filter((index) => a[index] !== b[index]);
  if (other !== undefined || Math.max(a[at].length, b[at].length) < SHORTEST_MISSPELT) return false;
  // A slip is seldom in the first letter, where names such as Dalla and Palla differ.
  return a[at][0] === b[at][0] && editDistance(a[at], b[at], 1) <= 1;
}

function likenessOf(a: Name, b: Name): Likeness | undefined {
  if (a.digits !== b.digits) return undefined;
  if (a.letters === b.letters) return 'same';
  const [first, second] = [a.words, b.words];
  const isAsLong = a.letters.length === b.letters.length;
  if (isAsLong && first.toSorted().join() === second.toSorted().join()) return 'order';
  if (
    a.isPerson &&
    b.isPerson &&
    Math.min(first.length, second.length) > 1 &&
    first.at(-1) === second.at(-1) &&
    shortens(first[0], second[0]) &&
    middlesAgree(first.slice(1, -1), second.slice(1, -1))
  ) {
    return first[0] === second[0] && first[0].length > 1 ? 'middle-name' : 'initials';
  }
  return Math.abs(a.letters.length - b.letters.length) <= 1 && isMisspelt(a, b)
    ? 'spelling'
    : undefined;
}

const surnameKey = ({ words }: Name) => `${words.at(-1)} ${words[0][0]}`;

/** A slip at one end of a name leaves it near its twin in the order that starts at the other. */
const ORDERS: ((name: Name) => string)[] = [
  (name) => `${surnameKey(name)} ${name.words.join(' ')}`,
  ({ letters }) => letters,
  ({ letters }) => [...letters].reverse().join(''),
  ({ words }) => words.toSorted().join(''),
];

export interface LikePair {
  nodes: [number, number];
  likeness: Likeness;
}

/**
 * The sorted-neighbourhood method of Hernández and Stolfo, "The Merge/Purge Problem for Large
 * Databases". Yields, for each name in each order, its new pairs and the share of the work done.
 */
export function* likePairs(names: Name[]): Generator<{ pairs: LikePair[]; done: number }> {
  const seen = new Set<string>();
  for (const [pass, keyOf] of ORDERS.entries()) {
    const sorted = names
      .map((name) => ({ name, key: keyOf(name), block: pass === 0 && surnameKey(name) }))
      .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
    for (const [at, { name, block }] of sorted.entries()) {
      const pairs: LikePair[] = [];
      for (let gap = 1; gap <= WIDE_WINDOW && at + gap < sorted.length; gap++) {
        const next = sorted[at + gap];
        if (gap > WINDOW && !(block && block === next.block)) break;
        const likeness = likenessOf(name, next.name);
        if (!likeness) continue;
        const [a, b] = [name.node, next.name.node];
        const nodes: LikePair['nodes'] = a < b ? [a, b] : [b, a];
        if (seen.size < seen.add(nodes.join()).size) pairs.push({ nodes, likeness });
      }
      yield { pairs, done: (pass + at / sorted.length) / ORDERS.length };
    }
  }
}
