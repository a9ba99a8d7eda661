/** The tasks of `allNearest`, each on a run of nodes. A worker keeps nothing between them. */

import { blockSuits, CoreBlock, type Run } from '../../binding/block.js';
import type { Standing } from '../../binding/search.js';
import type { Outcome } from '../../contract/types/answers.js';
import type { Question } from '../../contract/validate.js';
import { isBlockFaster } from '../all/choose.js';
import { type Row, type Sheet, writeSheet } from '../all/sheet.js';
import { forCore } from '../asking.js';
import type { Job } from '../calling/job.js';
import type { Engine, Loaded } from '../engine.js';
import { runSearch } from '../run-search.js';

export interface AllTask {
  /** Its method is that of the searches, which take whatever blocks leave. */
  question: Question;
  run: Run;
  /** Of every node, when blocks are in use. */
  worths?: Uint8Array;
}

export function planAll(
  engine: Engine,
  { question, blocks }: { question: Question; blocks: 'never' | 'if-faster' | 'if-possible' },
  job: Job,
): Promise<{ total: number; usesBlocks: boolean }> {
  return engine.gate.shared(async () => {
    const { graph } = engine.open;
    const asked = forCore(engine.open, question);
    const usesBlocks =
      blocks !== 'never' &&
      blockSuits(graph, asked) &&
      (blocks === 'if-possible' || (await isBlockFaster(graph, asked, job)));
    return { total: graph.nodeCount, usesBlocks };
  });
}

async function runBlock<Value>(
  loaded: Loaded,
  { question, run, worths }: AllTask,
  job: Job,
  read: (block: CoreBlock) => Value,
): Promise<Value> {
  const block = new CoreBlock(loaded.graph, forCore(loaded, question), run, worths);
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

export function findWorths(engine: Engine, task: AllTask, job: Job): Promise<Uint8Array> {
  return engine.gate.shared(() => runBlock(engine.open, task, job, (block) => block.worths()));
}

function outcomeOf(
  { measure, method, values }: Question,
  { guarantee, converged }: Pick<Standing, 'guarantee' | 'converged'>,
): Outcome {
  const confidence = guarantee === 'probable' && { confidence: values.confidence };
  return { measure, method, guarantee, ...confidence, converged, tolerance: values.tolerance };
}

export function rankRun(engine: Engine, task: AllTask, job: Job): Promise<Sheet> {
  return engine.gate.shared(async () => {
    const { graph, directory } = engine.open;
    const { question, run, worths } = task;
    const asked = forCore(engine.open, question);
    const proved = worths ? await runBlock(engine.open, task, job, (block) => block.rows()) : [];
    const outcome = outcomeOf(
      { ...question, method: 'block' },
      { guarantee: 'certain', converged: true },
    );
    const searchFrom = (node: number) =>
      runSearch<Row>(graph, { ...asked, sources: new Map([[node, 1]]) }, job, {
        onFinish: (search, standing) => ({
          node,
          outcome: outcomeOf(question, standing),
          results: search.results(standing),
          unlisted: standing.unlisted,
        }),
      });
    const rows: Row[] = [];
    for (let at = 0; at < run.count; at++) {
      const [node, row] = [run.first + at, proved[at]];
      rows.push(row ? { node, outcome, ...row } : await searchFrom(node));
      if (!row && job.due) await job.pause();
    }
    return writeSheet(rows, directory);
  });
}
