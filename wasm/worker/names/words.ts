/** How well the words that someone typed fit a name: in any order, and perhaps with a typo. */
import { fold } from '../../read/fold.js';

/** Letters whose mark is no separate accent in Unicode. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
};
const MARKED_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

export const foldForSearch = (text: string): string =>
  fold(text).replace(MARKED_LETTER, (letter) => PLAIN_LETTERS[letter]);

export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Insertions, deletions, changes and swaps, counted up to just past `most`. */
export function editDistance(a: string, b: string, most: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (most === 0 || Math.abs(a.length - b.length) > most) return most + 1;
  const after = (i: number, j: number) =>
    editDistance(a.slice(same + i), b.slice(same + j), most - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), swapped ? after(2, 2) : most);
}

/** One edit makes another word of a short one, and another number of any number. */
export const mayHaveTypo = (word: string): boolean => word.length >= 4 && !/\d/.test(word);

/** A name with one typo from the word still holds one of these. */
export function piecesOf(word: string): string[] {
  const half = word.length >> 1;
  const swapped = word.slice(0, half - 1) + word[half] + word[half - 1] + word.slice(half + 1);
  return [word.slice(0, half), word.slice(half), swapped];
}

export interface WordFit {
  /** The typed words that are one edit from a word of the name. */
  typos: number;
  /** Whether they cover the name, but for numbers such as a film's year. */
  isWhole: boolean;
}

/** Nothing, unless each typed word starts a word of the name, or is a forgiven typo of one. */
export function fitWords(typed: string[], name: string, forgive: boolean): WordFit | undefined {
  const hopeless = (word: string) => !(forgive && mayHaveTypo(word)) && !name.includes(word);
  if (typed.some(hopeless)) return undefined;
  const left = wordsOf(name);
  let typos = 0;
  let hasPart = false;
  for (const word of typed) {
    let at = left.indexOf(word);
    if (at < 0) {
      at = left.findIndex((own) => own.startsWith(word));
      hasPart ||= at >= 0;
    }
    if (at < 0 && forgive && mayHaveTypo(word)) {
      at = left.findIndex((own) => editDistance(word, own, 1) <= 1);
      typos++;
    }
    if (at < 0) return undefined;
    left.splice(at, 1);
  }
  return { typos, isWhole: !hasPart && left.every((own) => /^\d+$/.test(own)) };
}
