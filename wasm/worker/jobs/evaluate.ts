/** The calls behind `evaluate`: plan on the graph's own worker, then grade on any. */

import type { HoldOut, Split } from '../../binding/split.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Contender, Experiment } from '../../contract/evaluate/check.js';
import { measures } from '../../contract/measures.js';
import { forCore } from '../asking.js';
import type { Job } from '../calling/job.js';
import type { Engine, Loaded } from '../engine.js';
import { type Asking, type Graded, grade } from '../evaluate/grade.js';
import { Session } from '../evaluate/session.js';
import { type Case, type Design, type Plan, tasks } from '../evaluate/tasks.js';

const sessions = new Map<number, Session>();

function sessionOf(id: number): Session {
  const session = sessions.get(id) ?? new Session();
  sessions.set(id, session);
  return session;
}

function carryOut(
  { by, holdOut, heldOut, cases: offered }: Design,
  split: Split,
  sample: number,
): Plan {
  const cases: Case[] = [];
  let eligible = 0;
  for (const one of offered(split)) {
    const sources = one.sources.filter((node) => split.number(node) >= 0);
    if (sources.length > 0 && eligible++ < sample) cases.push({ ...one, sources });
  }
  return { by, holdOut, cases, eligible, heldOut: heldOut ?? split.held.edgeCount };
}

export function planEvaluation(
  engine: Engine,
  input: { session: number; experiment: Experiment; contenders: Contender[] },
  job: Job,
): Promise<Plan[]> {
  const { experiment, contenders } = input;
  const session = sessionOf(input.session);
  const plan = async () => {
    // A measure that the graph rules out should fail now, not after the others have run.
    for (const { question } of contenders) if (question) forCore(engine.open, question);
    const plans: Plan[] = [];
    // Last to first, so that the split which stays built is the one that is needed next.
    for (let index = experiment.splits - 1; index >= 0; index--) {
      const seed = (experiment.seed + index) % 2 ** 53;
      const design = tasks[experiment.task](engine.open, experiment, seed);
      session.holdOuts[index] = design.holdOut;
      plans[index] = carryOut(design, session.split(engine.open, index), experiment.sample);
      if (job.due) await job.pause();
    }
    if (plans.some(({ cases }) => cases.length > 0)) return plans;
    const message = `There is nothing to predict: no node has both a held-out edge and one to train on. Try another "holdOut", or a graph with more edges.`;
    throw new NearwalkError('bad-option', message);
  };
  return session.use(() => engine.gate.shared(plan));
}

export function beginEvaluation(
  _engine: Engine,
  { session, holdOuts }: { session: number; holdOuts: HoldOut[] },
): void {
  sessionOf(session).holdOuts = holdOuts;
}

export function endEvaluation(_engine: Engine, session: number): void {
  sessions.get(session)?.end();
  sessions.delete(session);
}

export interface Batch {
  session: number;
  split: number;
  contender: Contender;
  cases: Case[];
  k: number;
  queries: number;
  details: boolean;
}

function askingOf(training: Loaded, { contender, k, queries }: Batch, seed: number): Asking {
  const { measure, question } = contender;
  if (!question)
    return { measure, method: 'exact', pairMethod: 'exact', settings: { seed }, k, queries };
  const asked = forCore(training, question);
  const [pairMethod] = measures[question.measure].pair;
  return { ...asked, settings: { ...asked.settings, seed }, pairMethod, k, queries };
}

export function gradeCases(engine: Engine, batch: Batch, job: Job): Promise<Graded[]> {
  const session = sessionOf(batch.session);
  const gradeAll = async () => {
    const { directory } = engine.open;
    const split = session.split(engine.open, batch.split);
    const { seed } = session.holdOuts[batch.split];
    const asking = askingOf({ ...engine.open, graph: split.training }, batch, seed);
    const grades: Graded[] = [];
    for (const one of batch.cases) {
      const { results, ...graded } = await grade(split, one, asking, job);
      if (batch.details) {
        graded.details = {
          split: batch.split,
          query: one.sources.map((node) => directory.id(node)),
          targets: one.targets.map((node) => directory.id(node)).sort(),
          results: results.map(({ node, score }) => ({
            node: directory.id(split.node(node)),
            score,
          })),
          recall: graded.recall,
          auc: Number.isNaN(graded.auc) ? null : graded.auc,
        };
      }
      grades.push(graded);
    }
    return grades;
  };
  return session.use(() => engine.gate.shared(gradeAll));
}
