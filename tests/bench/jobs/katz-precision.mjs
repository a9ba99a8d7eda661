/** The top-k experiment of Esfandiar and others, "Fast Katz and Commuters" (their Figure 3). */
import { withGraph } from '../graphs.mjs';
import { randomNodes, runPeer } from '../peer.mjs';
import { reportLine, reportSize } from '../report.mjs';

export const description = "Precision and Kendall's tau against work, by push and by CG";
export const needs = ['scipy'];

const SIZES = [10, 25, 100, 1000];
const PRODUCTS = [0.01, 0.1, 1, 2, 5, 10, 15, 25];
const QUERIES = 5;
/** Well past the largest size, to take in ties and the scores of nodes that are ranked too low. */
const LISTED = 4000;
const TIE = 1e-9;

const compare = (a, b) => (Math.abs(a - b) <= TIE * Math.max(a, b) ? 0 : Math.sign(a - b));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A node that ties with the k-th counts as one of the top k. */
function precision(found, truth, k) {
  const [, bar] = truth[k - 1];
  const right = new Set(truth.filter(([, score]) => compare(score, bar) >= 0).map(([id]) => id));
  return found.slice(0, k).filter(({ node }) => right.has(node)).length / k;
}

/** Tau-b, between the true and the estimated scores of the true top k. */
function kendallTau(found, truth, k) {
  const estimates = new Map(found.map(({ node, score }) => [node, score]));
  const points = truth.slice(0, k).map(([id, score]) => [score, estimates.get(id) ?? 0]);
  let [agreement, trueOrders, foundOrders] = [0, 0, 0];
  for (let i = 0; i < k; i++) {
    for (let j = 0; j < i; j++) {
      const [x, y] = [compare(points[i][0], points[j][0]), compare(points[i][1], points[j][1])];
      agreement += x * y;
      trueOrders += x * x;
      foundOrders += y * y;
    }
  }
  if (trueOrders === 0 || foundOrders === 0) return Number(trueOrders === foundOrders);
  return agreement / Math.sqrt(trueOrders * foundOrders);
}

/** For each budget, the precisions and then the taus of the last round that stayed within it. */
async function follow(graph, { node, scores }, options) {
  const { trace } = await graph.nearest(node, {
    ...options,
    k: LISTED,
    tolerance: 1e-9,
    trace: true,
  });
  return PRODUCTS.map((budget) => {
    const found = trace.rounds.findLast(({ work }) => work <= 1.01 * budget)?.results ?? [];
    return [precision, kendallTau].flatMap((judge) =>
      SIZES.map((k) => judge(found, scores, Math.min(k, scores.length))),
    );
  });
}

const columns = (cells) => cells.map((cell) => cell.padStart(8)).join('');

function reportRuns(method, runs) {
  for (const [row, budget] of PRODUCTS.entries()) {
    const means = runs[0][row].map((_, column) => mean(runs.map((run) => run[row][column])));
    if (means.every((value) => value === 0)) continue;
    reportLine(`  ${method}, ${budget} products`, columns(means.map((value) => value.toFixed(2))));
    if (means.every((value) => value >= 0.995)) return;
  }
}

export function run(input, { seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    if (graph.summary.directed) return reportLine('skipped', 'CG needs an undirected graph');
    const [anyNode] = randomNodes(input, graph.summary, 1, seed);
    for (const name of ['easy', 'hard']) {
      const { alpha } = await graph.nearest(anyNode, { measure: 'katz', alpha: name });
      const truths = runPeer('katz_truth', input, graph.summary, {
        alpha,
        seed,
        count: QUERIES,
        listed: LISTED,
      });
      for (const degree of ['high', 'low']) {
        const headings = ['P', 'tau'].flatMap((judge) => SIZES.map((k) => `${judge}${k}`));
        reportLine(`${name} alpha, ${degree} degree`, columns(headings));
        for (const method of ['push', 'cg']) {
          const runs = [];
          for (const truth of truths[degree].filter(({ scores }) => scores.length > 0)) {
            runs.push(await follow(graph, truth, { measure: 'katz', alpha: name, method }));
          }
          reportRuns(method, runs);
        }
      }
    }
  });
}
