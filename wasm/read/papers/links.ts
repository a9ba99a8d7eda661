/** Links papers to their words, authors and citations. The core then weighs the first two. */
import type { Reading } from '../reading.js';

export interface Paper {
  key: string;
  /** What else a citation may call it. */
  aliases: string[];
  title: string;
  words: string[];
  authors: string[];
  cites: string[];
}

/** The thesis's figures: its frequency cut, a paper's weight on all it cites, and the way back. */
export const MOST_PAPERS_OF_A_WORD = 1000;
const TO_CITED = 10;
const BACK = 0.1;

function frequencies(papers: Paper[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { words } of papers) {
    for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

function citable(papers: Paper[]): Map<string, Paper> {
  const names = [
    ...papers.flatMap((paper) => paper.aliases.map((alias) => [alias, paper] as const)),
    ...papers.map((paper) => [paper.key, paper] as const),
  ];
  return new Map(names.map(([name, paper]) => [name.toLowerCase(), paper]));
}

export function linkPapers(papers: Paper[], { draft, records, expansion }: Reading) {
  const frequency = frequencies(papers);
  const isKept = (word: string) => (frequency.get(word) ?? 0) <= MOST_PAPERS_OF_A_WORD;
  const words = [...frequency.keys()].filter(isKept);
  const authors = new Set(papers.flatMap((paper) => paper.authors));
  for (const label of words) records.add({ id: `word:${label}`, label, type: 'word' });
  for (const label of authors) records.add({ id: `author:${label}`, label, type: 'author' });
  draft.names.add(papers.map(({ key }) => `paper:${key}`));
  draft.weigh();

  const byName = citable(papers);
  const count = expansion.counter();
  const counts = { links: 0, citations: 0, unknownCitations: 0 };
  for (const paper of papers) {
    const id = `paper:${paper.key}`;
    const found = paper.cites.flatMap((name) => byName.get(name.toLowerCase()) ?? []);
    const cited = [...new Set(found)].filter((other) => other !== paper);
    const arcs: [string, string, number][] = [];
    for (const word of paper.words.filter(isKept)) arcs.push([id, `word:${word}`, 1]);
    for (const author of paper.authors) arcs.push([id, `author:${author}`, 1]);
    for (const { key } of cited) {
      const weight = TO_CITED / cited.length;
      arcs.push([id, `paper:${key}`, weight], [`paper:${key}`, id, BACK * weight]);
    }
    for (const [from, to] of arcs) count(from.length + to.length);
    const ends = draft.names.add(arcs.flatMap((arc) => [arc[0], arc[1]]));
    draft.add(
      ends,
      Float64Array.from(arcs, ([, , weight]) => weight),
    );
    counts.links += arcs.length;
    counts.citations += cited.length;
    counts.unknownCitations += paper.cites.length - found.length;
  }
  const common = [...frequency.keys()].filter((word) => !isKept(word));
  return { ...counts, words: words.length, authors: authors.size, common };
}
