/** Ranks every node: cuts the nodes into runs, and has a pool of workers take them in turn. */
import type { Run } from '../binding/block.js';
import { type MethodName, measures } from '../contract/measures.js';
import type { AllNearestOptions, NodeRanking } from '../contract/types/rows.js';
import { checkChoice, checkQuestion, type Question } from '../contract/validate.js';
import { readSheet } from '../worker/all/sheet.js';
import type { Connection } from './connection.js';
import { Pool } from './pool.js';

/** The nodes in a run. A block works on 16 at once. */
const RUN = { worths: 512, block: 256, searches: 64, least: 16 };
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

async function findWorths(
  pool: Pool,
  question: Question,
  total: number,
  { onProgress }: AllNearestOptions,
): Promise<Uint8Array | undefined> {
  const runs = cut(total, RUN.worths);
  const pieces = pool.map(runs.length, (worker, at) =>
    worker.call('findWorths', { question, run: runs[at] }),
  );
  let worths: Uint8Array | undefined;
  let at = 0;
  onProgress?.({ phase: 'preparing', done: 0, total });
  for await (const piece of pieces) {
    const { first, count } = runs[at++];
    const bytesPerNode = piece.length / count;
    worths ??= new Uint8Array(total * bytesPerNode);
    worths.set(piece, first * bytesPerNode);
    onProgress?.({ phase: 'preparing', done: first + count, total });
  }
  return worths;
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
    const { total, usesBlocks } = await pool.first.call('planAll', { question, blocks });
    const worths = usesBlocks ? await findWorths(pool, question, total, options) : undefined;

    const fitting = RUN.least * Math.ceil(RESULTS_IN_A_RUN / RUN.least / (question.values.k ?? 1));
    const runs = cut(total, Math.min(usesBlocks ? RUN.block : RUN.searches, fitting));
    const sheets = pool.map(runs.length, (worker, at) =>
      worker.call('rankRun', { question, run: runs[at], worths }),
    );
    let done = 0;
    onProgress?.({ phase: 'ranking', done, total });
    for await (const sheet of sheets) {
      for (const row of readSheet(sheet)) {
        pool.check();
        done++;
        yield row;
      }
      onProgress?.({ phase: 'ranking', done, total });
    }
  } finally {
    pool.close();
  }
}
