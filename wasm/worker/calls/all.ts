import { blockSuits, rankByBlock, returnTimesOf } from '../../binding/block.js';
import { runSearch } from '../../binding/search.js';
import { measures } from '../../contract/measures.js';
import { type NumberedRanking, packRankings } from '../../contract/packed-rankings.js';
import type { Handler } from '../engine.js';
import { isBlockFaster } from '../search/block-cost.js';
import { outcomeOf } from '../search/reporter.js';
import { toCore } from '../search/to-core.js';
import { provideGroups } from './overview/overview.js';

export const planAll: Handler<'planAll'> = function* (engine, { question, blocks }) {
  const { graph, directory } = engine.open;
  yield* provideGroups(engine.open, question.where);
  const asked = toCore(engine.open, question);
  const usesBlocks =
    blocks !== 'never' &&
    measures[question.measure].batch?.includes('block') === true &&
    blockSuits(graph, asked) &&
    (blocks === 'if-possible' || (yield* isBlockFaster(graph, asked)));
  return { total: graph.nodeCount, rows: directory.nodeCount, usesBlocks };
};

export const findReturnTimes: Handler<'findReturnTimes'> = function* (engine, { question, run }) {
  return yield* returnTimesOf(engine.open.graph, toCore(engine.open, question), run);
};

export const rankRun: Handler<'rankRun'> = function* (engine, { question, run, returnTimes }) {
  const { graph, directory } = engine.open;
  yield* provideGroups(engine.open, question.where);
  const asked = toCore(engine.open, question);
  const proved = returnTimes ? yield* rankByBlock(graph, asked, run, returnTimes) : [];
  const outcome = outcomeOf(
    { ...question, method: 'block' },
    { guarantee: 'certain', converged: true },
  );
  const searchFrom = (node: number) =>
    runSearch(graph, { ...asked, sources: new Map([[node, 1]]) }, (search) => ({
      node,
      outcome: outcomeOf(question, search),
      results: search.results(),
      unlisted: search.unlisted,
    }));
  const rows: NumberedRanking[] = [];
  for (let at = 0; at < run.count; at++) {
    const [node, row] = [run.first + at, proved[at]];
    if (directory.kept(node) !== node) continue;
    rows.push(row ? { node, outcome, ...row } : yield* searchFrom(node));
  }
  const isLabelled = directory.descriptions.labels.length > 0;
  const label = isLabelled ? (node: number) => directory.label(node) : undefined;
  return packRankings(rows, (node) => directory.id(node), label);
};
