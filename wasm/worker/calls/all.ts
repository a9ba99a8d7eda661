import { blockSuits, CoreBlock } from '../../binding/block.js';
import type { AllTask } from '../../contract/calls/all.js';
import { measures } from '../../contract/measures.js';
import { type NumberedRanking, packRankings } from '../../contract/packed-rankings.js';
import type { Job } from '../calling/job.js';
import type { Handler, Loaded } from '../engine.js';
import { isBlockFaster } from '../search/block-cost.js';
import { outcomeOf } from '../search/reporter.js';
import { runSearch } from '../search/run-search.js';
import { toCore } from '../search/to-core.js';
import { provideGroups } from './overview/groups.js';

export const planAll: Handler<'planAll'> = (engine, { question, blocks }, job) =>
  engine.lock.shared(async () => {
    const { graph, directory } = engine.open;
    await provideGroups(engine.open, question.where, job);
    const asked = toCore(engine.open, question);
    const usesBlocks =
      blocks !== 'never' &&
      measures[question.measure].batch?.includes('block') === true &&
      blockSuits(graph, asked) &&
      (blocks === 'if-possible' || (await isBlockFaster(graph, asked, job)));
    return { total: graph.nodeCount, rows: directory.nodeCount, usesBlocks };
  });

async function runBlock<Value>(
  loaded: Loaded,
  { question, run, returnTimes }: AllTask,
  job: Job,
  read: (block: CoreBlock) => Value,
): Promise<Value> {
  const block = new CoreBlock(loaded.graph, toCore(loaded, question), run, returnTimes);
  try {
    while (!block.finished) {
      block.advance();
      if (job.due) await job.pause();
    }
    return read(block);
  } finally {
    block.free();
  }
}

export const findReturnTimes: Handler<'findReturnTimes'> = (engine, task, job) =>
  engine.lock.shared(() => runBlock(engine.open, task, job, (block) => block.returnTimes()));

export const rankRun: Handler<'rankRun'> = (engine, task, job) =>
  engine.lock.shared(async () => {
    const { graph, directory } = engine.open;
    const { question, run, returnTimes } = task;
    await provideGroups(engine.open, question.where, job);
    const asked = toCore(engine.open, question);
    const proved = returnTimes
      ? await runBlock(engine.open, task, job, (block) => block.rows())
      : [];
    const outcome = outcomeOf(
      { ...question, method: 'block' },
      { guarantee: 'certain', converged: true },
    );
    const searchFrom = (node: number) =>
      runSearch<NumberedRanking>(graph, { ...asked, sources: new Map([[node, 1]]) }, job, {
        onFinish: (search, status) => ({
          node,
          outcome: outcomeOf(question, status),
          results: search.results(),
          unlisted: status.unlisted,
        }),
      });
    const rows: NumberedRanking[] = [];
    for (let at = 0; at < run.count; at++) {
      const [node, row] = [run.first + at, proved[at]];
      if (directory.kept(node) !== node) continue;
      rows.push(row ? { node, outcome, ...row } : await searchFrom(node));
      if (!row && job.due) await job.pause();
    }
    const isLabelled = directory.descriptions.labels.length > 0;
    const label = isLabelled ? (node: number) => directory.label(node) : undefined;
    return packRankings(rows, (node) => directory.id(node), label);
  });
