import type { Split } from '../../binding/evaluate/split.js';
import type { Task } from '../../binding/task.js';
import type { Batch, Case, Graded, Plan } from '../../contract/calls/evaluate.js';
import { NearwalkError } from '../../contract/errors.js';
import { measures } from '../../contract/measures.js';
import type { Handler, Loaded } from '../engine.js';
import { type GradingOptions, grade } from '../evaluate/grade.js';
import { links } from '../evaluate/links.js';
import { findPapersBy } from '../evaluate/papers.js';
import { type Design, Session } from '../evaluate/session.js';
import { toCore } from '../search/to-core.js';

/** Each is called once for each split, with that split's seed. */
const designs = { links, words: findPapersBy('word'), authors: findPapersBy('author') };

const sessions = new Map<number, Session>();

function sessionOf(id: number): Session {
  const session = sessions.get(id) ?? new Session();
  sessions.set(id, session);
  return session;
}

function planOf(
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

export const planEvaluation: Handler<'planEvaluation'> = (engine, input) => {
  const { experiment, contenders } = input;
  const session = sessionOf(input.session);
  function* plan(): Task<Plan[]> {
    // A measure that the graph rules out should fail now, not after the others have run.
    for (const { question } of contenders) if (question) toCore(engine.open, question);
    const plans: Plan[] = [];
    // Last to first, so that the split which stays built is the one that is needed next.
    for (let index = experiment.splits - 1; index >= 0; index--) {
      const seed = (experiment.seed + index) % 2 ** 53;
      const design = designs[experiment.task](engine.open, experiment, seed);
      session.holdOuts[index] = design.holdOut;
      plans[index] = planOf(design, session.split(engine.open, index), experiment.sample);
      yield;
    }
    if (plans.some(({ cases }) => cases.length > 0)) return plans;
    const message = `There is nothing to predict: no node has both a held-out edge and one to train on. Try another "holdOut", or a graph with more edges.`;
    throw new NearwalkError('bad-option', message);
  }
  return session.use(plan());
};

export const beginEvaluation: Handler<'beginEvaluation'> = (_engine, { session, holdOuts }) => {
  sessionOf(session).holdOuts = holdOuts;
};

export const endEvaluation: Handler<'endEvaluation'> = (_engine, session) => {
  sessions.get(session)?.end();
  sessions.delete(session);
};

function gradingOptions(
  training: Loaded,
  { contender, k, queries }: Batch,
  seed: number,
): GradingOptions {
  const { measure, question } = contender;
  if (!question)
    return { measure, method: 'exact', pairMethod: 'exact', settings: { seed }, k, queries };
  const asked = toCore(training, question);
  const { pair, needsTraining } = measures[question.measure];
  return {
    ...asked,
    settings: { ...asked.settings, seed },
    pairMethod: pair[0],
    needsTraining,
    k,
    queries,
  };
}

export const gradeCases: Handler<'gradeCases'> = (engine, batch, job) => {
  const session = sessionOf(batch.session);
  function* gradeAll(): Task<Graded[]> {
    const { directory } = engine.open;
    const split = session.split(engine.open, batch.split);
    const { seed } = session.holdOuts[batch.split];
    const options = gradingOptions({ ...engine.open, graph: split.training }, batch, seed);
    const grades: Graded[] = [];
    for (const one of batch.cases) {
      const { results, ...graded } = yield* grade(split, one, options, job);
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
  }
  return session.use(gradeAll());
};
