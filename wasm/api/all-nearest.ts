/** Ranks every node: cuts the nodes into runs, and has a pool of workers take them in turn. */
import type { Run } from '../contract/calls/index.js';
import { type MethodName, measures } from '../contract/measures.js';
import { unpackRankings } from '../contract/packed-rankings.js';
import type { AllNearestOptions, NodeRanking } from '../contract/types/rows.js';
import { checkChoice, checkQuestion, type Question } from '../contract/validate.js';
import type { Connection } from './connection.js';
import { Pool } from './pool.js';

/** The nodes in a run. A block works on 16 at once. */
const RUN = { returnTimes: 512, block: 256, searches: 64, least: 16 };
/** Long lists go in shorter runs, as several runs may wait for the consumer. */
const RESULTS_IN_A_RUN = 16_384;

function checkOptions(options: AllNearestOptions): { question: Question; method?: MethodName } {
  const isObject = typeof options === 'object' && options !== null;
  const others = isObject ? { ...options, method: undefined } : options;
  const question = checkQuestion('ranking', others, ['workers']);
  const { ranking, batch = [] } = measures[question.measure];
  const method =
    options.method === undefined
      ? undefined
      : checkChoice('method', options.method, [...ranking, ...batch]);
  const searching = method === undefined || method === 'block' ? question.method : method;
  return { question: { ...question, method: searching, cache: options.cache ?? false }, method };
}

function cut(total: number, size: number): Run[] {
  return Array.from({ length: Math.ceil(total / size) }, (_, at) => ({
    first: at * size,
    count: Math.min(size, total - at * size),
  }));
}

async function findReturnTimes(
  pool: Pool,
  question: Question,
  total: number,
  { onProgress }: AllNearestOptions,
): Promise<Float32Array | undefined> {
  const runs = cut(total, RUN.returnTimes);
  const pieces = pool.map(runs.length, (worker, at) =>
    worker.call('findReturnTimes', { question, run: runs[at] }),
  );
  let returnTimes: Float32Array | undefined;
  let at = 0;
  onProgress?.({ phase: 'preparing', done: 0, total });
  for await (const piece of pieces) {
    const { first, count } = runs[at++];
    const perNode = piece.length / count;
    returnTimes ??= new Float32Array(total * perNode);
    returnTimes.set(piece, first * perNode);
    onProgress?.({ phase: 'preparing', done: first + count, total });
  }
  return returnTimes;
}

export async function* allNearest(
  connection: Connection,
  options: AllNearestOptions,
): AsyncGenerator<NodeRanking, void> {
  const { question, method } = checkOptions(options);
  const { workers, signal, onProgress } = options;
  const pool = new Pool(connection, { workers, signal });
  try {
    const blocks =
      method === undefined ? 'if-faster' : method === 'block' ? 'if-possible' : 'never';
    const { total, rows, usesBlocks } = await pool.first.call('planAll', { question, blocks });
    const returnTimes = usesBlocks
      ? await findReturnTimes(pool, question, total, options)
      : undefined;

    const fitting = RUN.least * Math.ceil(RESULTS_IN_A_RUN / RUN.least / (question.values.k ?? 1));
    const runs = cut(total, Math.min(usesBlocks ? RUN.block : RUN.searches, fitting));
    const tasks = pool.map(runs.length, (worker, at) =>
      worker.call('rankRun', { question, run: runs[at], returnTimes }),
    );
    let done = 0;
    onProgress?.({ phase: 'ranking', done, total: rows });
    for await (const packed of tasks) {
      for (const row of unpackRankings(packed)) {
        pool.check();
        done++;
        yield row;
      }
      onProgress?.({ phase: 'ranking', done, total: rows });
    }
  } finally {
    pool.close();
  }
}
