/**
 * Splits some authors under a variant of their name, and gives as many others a variant of a
 * stranger's name. Names alone cannot tell the two kinds of pair apart.
 */
import { mean, shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';
import { openGraph, toCsv } from 'nearwalk';
import { importSource } from '../../support/source.mjs';
import { withGraph } from '../graphs.mjs';
import { reportLine, reportRatio, reportSize } from '../report.mjs';

export const description = 'duplicates beside names alone, in a table of papers with split authors';
export const needs = [];

const [DRAWS, SPLITS, FEWEST_PAPERS] = [5, 100, 4];

const VARIANTS = [
  ([first, ...rest]) => [`${first[0]}.`, ...rest],
  ([first, ...rest]) => [first, 'Q.', ...rest],
  (words) => [words.at(-1), ...words.slice(0, -1)],
  (words) => words.with(-1, words.at(-1).replace(/(.)(.)$/u, '$1$1$2')),
];

const keyOf = (names) => names.toSorted().join('\0');

async function readPapers(graph) {
  const { nodes, links } = await graph.excerpt({ limit: 100_000 });
  const papers = new Map();
  for (const ends of links) {
    const [paper, author] = ['paper', 'author'].map((type) =>
      ends.map((end) => nodes[end]).find((node) => node.type === type),
    );
    if (!paper || !author) continue;
    if (!papers.has(paper)) papers.set(paper, { title: paper.label, authors: [] });
    papers.get(paper).authors.push(author.label);
  }
  return [...papers.values()];
}

/** The changed papers, and the pairs of names that were one. */
function disguise(original, shuffle) {
  const papers = structuredClone(original);
  const byAuthor = new Map();
  for (const paper of papers) {
    for (const name of paper.authors) byAuthor.set(name, [...(byAuthor.get(name) ?? []), paper]);
  }
  const names = shuffle([...byAuthor.keys()].filter((name) => /^\D+ \D+$/.test(name)));
  const split = names.filter((name) => byAuthor.get(name).length >= FEWEST_PAPERS).slice(0, SPLITS);
  // Strangers have two papers or more, as each half of a split author has.
  const others = names.filter((name) => !split.includes(name) && byAuthor.get(name).length >= 2);
  const variantOf = (name, at) => VARIANTS[at % VARIANTS.length](name.split(' ')).join(' ');
  const rename = (name, variant, own) => {
    for (const { authors } of own) authors[authors.indexOf(name)] = variant;
  };
  const truth = new Set();
  for (const [at, name] of split.entries()) {
    const own = shuffle(byAuthor.get(name));
    rename(name, variantOf(name, at), own.slice(0, own.length / 2));
    truth.add(keyOf([name, variantOf(name, at)]));
    const [stranger, namesake] = others.slice(2 * at, 2 * at + 2);
    if (namesake) rename(namesake, variantOf(stranger, at), byAuthor.get(namesake));
  }
  return { papers, truth };
}

/** The same pairs of like names, in order of likeness, with ties at random. */
function byNamesAlone({ likePairs, readName, LIKENESS_WEIGHTS }, papers, shuffle) {
  const labels = [...new Set(papers.flatMap(({ authors }) => authors))];
  const names = labels.flatMap((label, node) => readName(node, label, 'author') ?? []);
  return shuffle([...likePairs(names)].flatMap(({ pairs }) => pairs))
    .sort((a, b) => LIKENESS_WEIGHTS[b.likeness] - LIKENESS_WEIGHTS[a.likeness])
    .map(({ nodes }) => nodes.map((node) => labels[node]));
}

async function byDuplicates(papers) {
  const rows = papers.map(({ title, authors }) => ({ title, authors: authors.join(';') }));
  const graph = await openGraph(toCsv(rows));
  const { results } = await graph.duplicates({ k: SPLITS, type: 'author' });
  graph.close();
  return results.map(({ labels }) => labels);
}

export function run(input, { seed }) {
  return withGraph(input, async (graph) => {
    if (!graph.summary.types?.includes('author')) return reportLine('skipped', 'it has no authors');
    reportSize(graph.summary);
    const matching = await importSource('wasm/worker/calls/overview/like-names.ts');
    const original = await readPapers(graph);
    const shuffle = shuffler(randomLcg(seed));
    const [alone, both] = [[], []];
    while (both.length < DRAWS) {
      const { papers, truth } = disguise(original, shuffle);
      const percentRight = (pairs) =>
        (100 * pairs.slice(0, truth.size).filter((pair) => truth.has(keyOf(pair))).length) /
        truth.size;
      alone.push(percentRight(byNamesAlone(matching, papers, shuffle)));
      both.push(percentRight(await byDuplicates(papers)));
    }
    reportRatio('splits found by names alone, in %', mean(alone));
    reportRatio('splits found by duplicates, in %', mean(both), {
      atLeast: Math.ceil(mean(alone)),
    });
  });
}
