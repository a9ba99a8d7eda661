/**
 * Words to add to a search: those that the papers of its terms have much more often than other
 * papers do. With p the chance that a paper one step from the query has a word, and b the word's
 * share of all papers, a word scores p log(p / b).
 */
import { linksOf } from '../../../binding/graph.js';
import type { Named } from '../../../contract/types/applications.js';
import type { Member } from '../../../contract/validate.js';
import type { Loaded } from '../../engine.js';

const MOST_WORDS = 6;
/** One paper's words say nothing about its neighbours. */
const FEWEST_PAPERS = 2;

export function suggestWords(loaded: Loaded, members: Member[]): Named[] {
  const { graph, directory } = loaded;
  const linksOfType = (node: number, type: string) =>
    linksOf(graph, node, 'out').filter((end) => directory.type(end) === type);
  const asked = new Map(members.map(({ name, weight }) => [directory.resolve(name), weight]));
  const papers = new Map<number, number>();
  let total = 0;
  for (const [node, weight] of asked) {
    const own = linksOfType(node, 'paper');
    for (const paper of own) papers.set(paper, (papers.get(paper) ?? 0) + weight / own.length);
    total += weight;
  }
  const words = new Map<number, { chance: number; papers: number }>();
  for (const [paper, weight] of papers) {
    for (const word of linksOfType(paper, 'word')) {
      const { chance, papers } = words.get(word) ?? { chance: 0, papers: 0 };
      if (!asked.has(word))
        words.set(word, { chance: chance + weight / total, papers: papers + 1 });
    }
  }
  const paperCount = countPapers(loaded);
  return [...words]
    .filter(([, { papers }]) => papers >= FEWEST_PAPERS)
    .map(([word, { chance }]) => {
      const usual = graph.outDegree(word) / paperCount;
      return { word, score: chance * Math.log(chance / usual) };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || a.word - b.word)
    .slice(0, MOST_WORDS)
    .map(({ word }) => directory.named(word));
}

/** Edits add no papers, so the count holds until one changes the map of merged nodes. */
const paperCounts = new WeakMap<object, number>();

function countPapers({ directory }: Loaded): number {
  const { merged } = directory.descriptions;
  let count = paperCounts.get(merged) ?? 0;
  if (count > 0) return count;
  for (const node of directory.nodes()) count += Number(directory.type(node) === 'paper');
  paperCounts.set(merged, count);
  return count;
}
