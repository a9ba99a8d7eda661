/** Plans an evaluation on the graph's own worker, and grades its queries on the pool. */

import type { Plan } from '../../contract/calls/evaluate.js';
import type { EvaluateOptions, Evaluation } from '../../contract/evaluate/types.js';
import type { Summary } from '../../contract/types/sources.js';
import type { Connection } from '../connection.js';
import { Pool } from '../pool.js';
import { checkContenders, checkExperiment } from './check.js';
import { figuresOf, type MeasureGrades } from './figures.js';

const QUERIES_IN_A_BATCH = 24;
const REPORT_MILLISECONDS = 100;

let lastSession = 0;

/** Split by split, since a worker holds one at a time. */
function batchesOf(plans: Plan[], entries: MeasureGrades[]) {
  return plans.flatMap(({ cases }, split) =>
    entries.flatMap((entry) =>
      Array.from({ length: Math.ceil(cases.length / QUERIES_IN_A_BATCH) }, (_, at) => ({
        split,
        entry,
        cases: cases.slice(at * QUERIES_IN_A_BATCH, (at + 1) * QUERIES_IN_A_BATCH),
      })),
    ),
  );
}

export async function evaluate(
  home: Connection,
  summary: Summary,
  options: EvaluateOptions,
): Promise<Evaluation> {
  const experiment = checkExperiment(options, summary);
  const { task, k, seed, splits, details } = experiment;
  const contenders = checkContenders(options, summary, task);
  const entries = contenders.map((contender): MeasureGrades => ({ contender, grades: [] }));
  const session = ++lastSession;
  let plans: Plan[] = [];
  const pool = new Pool(home, {
    workers: options.workers,
    signal: options.signal,
    prepare: (worker) =>
      worker.call('beginEvaluation', { session, holdOuts: plans.map(({ holdOut }) => holdOut) }),
  });
  try {
    plans = await pool.first.call('planEvaluation', { session, experiment, contenders });
    const subjects = plans.flatMap(({ cases }) => cases.map(({ subject }) => subject));
    const sum = (field: 'heldOut' | 'eligible') => plans.reduce((to, plan) => to + plan[field], 0);
    const setting = { task, by: plans[0].by, k, seed, splits, heldOut: sum('heldOut') };
    const counts = { queries: subjects.length, eligible: sum('eligible') };
    const batches = batchesOf(plans, entries);
    const graded = pool.map(batches.length, (worker, at) => {
      const { split, entry, cases } = batches[at];
      const { contender } = entry;
      return worker.call('gradeCases', {
        session,
        split,
        contender,
        cases,
        k,
        queries: subjects.length,
        details,
      });
    });

    const total = subjects.length * entries.length;
    let answer: Evaluation | undefined;
    let [batch, done, nextReport] = [0, 0, 0];
    options.onProgress?.({ done, total, label: contenders[0].label });
    for await (const grades of graded) {
      const { entry } = batches[batch++];
      entry.grades.push(...grades);
      done += grades.length;
      const isFull = entry.grades.length === subjects.length;
      if (isFull) {
        const full = entries.slice(0, entries.indexOf(entry) + 1);
        answer = { ...setting, ...counts, ...figuresOf(full, subjects) };
      }
      if (isFull || performance.now() >= nextReport) {
        const { label } = (batches[batch]?.entry ?? entry).contender;
        options.onProgress?.({ done, total, label, answer });
        nextReport = performance.now() + REPORT_MILLISECONDS;
      }
    }
    return answer as Evaluation;
  } finally {
    pool.close();
    home.call('endEvaluation', session).catch(() => {}); // A closed graph has nothing to free.
  }
}
