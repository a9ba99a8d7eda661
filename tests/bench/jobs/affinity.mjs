import { existsSync, openAsBlob } from 'node:fs';
import { dirname, join } from 'node:path';
import { intersection, mean, union } from 'd3-array';
import { openGraph } from 'nearwalk';
import { reportLine, reportSize } from '../report.mjs';

export const description = 'What affinity lists, beside the round trip and PageRank, in percent';
export const needs = [];

const MEASURES = ['truncated-commute', 'pagerank', 'affinity'];
const MOST_NODES = 100_000;

const reportRow = (label, shares) =>
  reportLine(label, shares.map((share) => (100 * share).toFixed(1).padStart(19)).join(''));

/** MovieLens keeps its genres in movies.csv, beside the ratings. */
async function open({ path }) {
  const films = join(dirname(path), 'movies.csv');
  const nodes = existsSync(films) ? await openAsBlob(films) : undefined;
  return openGraph(await openAsBlob(path), { directed: false, nodes });
}

function shareOfGenres(a, b) {
  const [first, second] = [a, b].map(({ attributes }) => attributes.genres.split('|'));
  return intersection(first, second).size / union(first, second).size;
}

async function reportLists(graph, nodes) {
  const films = nodes.filter(({ attributes }) => attributes?.genres !== undefined);
  const hasFilms = films.length > 0;
  const byDegree = (hasFilms ? films : nodes).toSorted((a, b) => b.degree - a.degree);
  const queries = hasFilms
    ? byDegree.slice(0, 500).filter((_, rank) => rank % 5 === 0)
    : byDegree.slice(0, 50);
  const infoOf = new Map(nodes.map((info) => [info.node, info]));
  const lists = [];
  for (const measure of MEASURES) {
    const pairs = [];
    for (const query of queries) {
      const options = { measure, type: hasFilms ? query.type : undefined, tolerance: 1e-4 };
      const { results } = await graph.nearest(query.node, options);
      pairs.push(...results.map(({ node }) => [infoOf.get(node), query]));
    }
    lists.push(pairs);
  }
  const reportMean = (label, valueFor) =>
    reportRow(
      label,
      lists.map((pairs) => mean(pairs, (pair) => Number(valueFor(...pair)))),
    );
  reportMean('results with one edge', ({ degree }) => degree === 1);
  reportMean('among the 20 best connected', (info) => byDegree.slice(0, 20).includes(info));
  if (hasFilms) reportMean('genres shared (Jaccard)', shareOfGenres);
  return hasFilms;
}

export async function run(input, { seed }) {
  const graph = await open(input);
  try {
    reportSize(graph.summary);
    if (graph.summary.nodes > MOST_NODES) return reportLine('skipped', 'it is for small graphs');
    reportLine('', MEASURES.map((measure) => measure.padStart(19)).join(''));
    if (await reportLists(graph, await graph.describe())) return;
    const { measures } = await graph.evaluate({ measures: MEASURES, sample: 800, seed });
    reportRow(
      'recall@10',
      MEASURES.map((name) => measures.find(({ measure }) => measure === name).recall),
    );
  } finally {
    graph.close();
  }
}
