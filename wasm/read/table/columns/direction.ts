/** Finds Gephi's column that says of each edge whether it is directed. */
import type { Layout } from '../../../binding/reading/draft.js';
import { findColumn } from '../headings.js';
import type { Profile } from './profile.js';

/** The two words, in the languages of Gephi. */
const WORDS = `directed/undirected,directed/mutual,orienté/non orienté,dirigé/non dirigé,
gerichtet/ungerichtet,dirigida/no dirigida,dirigido/no dirigido,dirigido/não dirigido,
dirigida/não dirigida,direcionado/não direcionado,orientato/non orientato,diretto/non diretto,
gericht/ongericht,skierowana/nieskierowana,orientovaná/neorientovaná,řízený/neřízený,
ориентированное/неориентированное,ориентированный/неориентированный,
有向/無向,有向/无向,有向的/无向的,방향성/무방향성`
  .split(/,\s*/)
  .map((pair) => pair.split('/'));

const KNOWN = new Set(WORDS.flat());

/** The core folds the case of ASCII only. */
const spellings = (word: string) => [
  word,
  word[0].toUpperCase() + word.slice(1),
  word.toUpperCase(),
];

export function findDirection(spare: Profile[]): Pick<Layout, 'direction' | 'directionWords'> {
  for (const { at, heading, distinct } of spare) {
    const seen = [...distinct].map((value) => value.toLowerCase());
    const known = seen.filter((value) => KNOWN.has(value));
    const isHeaded = findColumn([heading], 'direction') === 0;
    if (known.every((word) => word === 'mutual')) continue;
    if (!isHeaded && (!heading || known.length < seen.length)) continue;
    const pairs = WORDS.filter((pair, at) => at < 2 || pair.some((word) => known.includes(word)));
    const [directed, undirected] = [0, 1].map((side) =>
      pairs.flatMap((pair) => spellings(pair[side])),
    );
    return { direction: at, directionWords: { directed, undirected } };
  }
  return {};
}
