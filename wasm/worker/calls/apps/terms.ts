/** Reads typed text as words and authors of a graph of papers. */

import { fold } from '../../../read/fold.js';
import { isStopWord, tokensOf } from '../../../read/papers/words.js';
import type { Loaded } from '../../engine.js';
import type { Directory } from '../../names/directory.js';

const LONGEST_NAME = 6;

export interface Term {
  text: string;
  type: 'word' | 'author';
  nodes: number[];
}

interface Authors {
  nodeCount: number;
  /** By the parts of a name in any order, with or without its first and middle ones. */
  byName: Map<string, number[]>;
}

const indexes = new WeakMap<Directory, Authors>();

const keyOf = (parts: string[]) => parts.map(fold).sort().join(' ');

function keysOf(name: string): Set<string> {
  // DBLP tells namesakes apart by a number.
  const parts = tokensOf(name).filter((part) => !/^\d+$/.test(part));
  const [family, given] = name.split(',').map(tokensOf);
  const ordered = given ? [...given, ...family] : parts;
  // The surname may be the last part or the last few, as in "van Wijk".
  const endings = ordered.map((_, at) => ordered.slice(at));
  const withFirst = endings.slice(1).map((ending) => [ordered[0], ...ending]);
  return new Set([tokensOf(name), ...endings, ...withFirst].map(keyOf));
}

function authorsOf({ graph, directory }: Loaded): Authors['byName'] {
  const { nodeCount } = graph;
  const known = indexes.get(directory);
  if (known?.nodeCount === nodeCount) return known.byName;
  const byName = new Map<string, number[]>();
  for (let node = 0; node < nodeCount; node++) {
    if (directory.type(node) !== 'author') continue;
    for (const key of keysOf(directory.label(node))) {
      if (!byName.get(key)?.push(node)) byName.set(key, [node]);
    }
  }
  indexes.set(directory, { nodeCount, byName });
  return byName;
}

/** The word, and what may be its singular or its plural. */
function formsOf(word: string): Set<string> {
  const hissing = /(s|x|z|ch|sh)$/;
  const forms = [word, word.replace(/ies$/, 'y'), word.replace(/([^aeiou])y$/, '$1ies')];
  if (word.length > 2) forms.push(hissing.test(word) ? `${word}es` : `${word}s`);
  if (word.length > 3) forms.push(word.replace(/([^s])s$/, '$1'));
  if (word.endsWith('es') && hissing.test(word.slice(0, -2))) forms.push(word.slice(0, -2));
  return new Set(forms);
}

/** A full name wins over its words. A word that is a surname too is the name if it has a capital. */
export function readTerms(loaded: Loaded, text: string) {
  const authors = authorsOf(loaded);
  const tokens = tokensOf(text);
  const terms: Term[] = [];
  const [unknown, ignored] = [new Set<string>(), new Set<string>()];

  for (let at = 0; at < tokens.length; ) {
    let length = Math.min(LONGEST_NAME, tokens.length - at);
    while (length > 1 && !authors.has(keyOf(tokens.slice(at, at + length)))) length--;
    const parts = tokens.slice(at, at + length);
    at += length;

    const typed = parts.join(' ');
    const word = fold(typed);
    const namesakes = authors.get(keyOf(parts)) ?? [];
    const isStop = isStopWord(word);
    const forms = length > 1 || isStop ? [] : [...formsOf(word)];
    const words = forms.flatMap((form) => loaded.directory.names.find(`word:${form}`) ?? []);
    const looksLikeName = /^\p{Lu}/u.test(typed) || (words.length === 0 && !isStop);
    if (namesakes.length > 0 && looksLikeName)
      terms.push({ text: typed, type: 'author', nodes: namesakes });
    else if (words.length > 0) terms.push({ text: typed, type: 'word', nodes: words });
    else (isStop ? ignored : unknown).add(typed);
  }
  for (const term of terms) term.nodes = [...new Set(term.nodes.map(loaded.directory.kept))];
  const distinct = new Map(terms.map((term) => [term.nodes.toSorted().join(), term]));
  return { terms: [...distinct.values()], unknown: [...unknown], ignored: [...ignored] };
}
