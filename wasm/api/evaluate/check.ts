/** Checks the options of `evaluate`, and fills in the defaults. */
import type { Contender, Experiment } from '../../contract/calls/evaluate.js';
import { NearwalkError } from '../../contract/errors.js';
import {
  type BaselineName,
  baselines,
  canEvaluate,
  defaultSample,
  evaluationParameters,
  evaluationTasks,
  type TaskName,
  usualMeasures,
} from '../../contract/evaluate/tables.js';
import type { EvaluateOptions, MeasureSettings } from '../../contract/evaluate/types.js';
import { measures, parameters } from '../../contract/measures.js';
import type { Summary } from '../../contract/types/sources.js';
import {
  badOption,
  checkChoice,
  checkFlag,
  checkName,
  checkNumber,
  checkOptionNames,
  checkQuestion,
} from '../../contract/validate.js';

const OWN = ['measures', 'task', 'holdOut', 'by', 'k', 'type', 'seed', 'splits', 'sample'];
const RUNNING = ['details', 'workers', 'signal', 'onProgress'];
const SETTINGS = Object.entries(parameters)
  .filter(([name, { rankingOnly }]) => !rankingOnly && name !== 'seed')
  .map(([name]) => name);

function checkHoldOut(holdOut: unknown): Experiment['holdOut'] {
  if (typeof holdOut !== 'object' || holdOut === null || !(Symbol.iterator in holdOut)) {
    return checkNumber('holdOut', holdOut, evaluationParameters.holdOut);
  }
  return [...(holdOut as Iterable<unknown>)].map((edge) => {
    if (!Array.isArray(edge)) throw badOption('holdOut', 'a share or a list of pairs', edge);
    return [checkName(edge[0]), checkName(edge[1])];
  });
}

export function checkExperiment(options: EvaluateOptions, summary: Summary): Experiment {
  checkOptionNames(options, [...OWN, ...SETTINGS, ...RUNNING]);
  const { holdOut, splits, sample } = evaluationParameters;
  const tasks = (Object.keys(evaluationTasks) as TaskName[]).filter(
    (name) => evaluationTasks[name].applies?.(summary) ?? true,
  );
  const { values, type } = checkQuestion('ranking', {
    k: options.k,
    seed: options.seed,
    type: options.type,
  });
  const most = options.sample ?? defaultSample(summary);
  return {
    task: checkChoice('task', options.task ?? 'links', tasks),
    holdOut: checkHoldOut(options.holdOut ?? holdOut.default),
    by: options.by === undefined ? undefined : checkChoice('by', options.by, ['random', 'time']),
    k: values.k as number,
    type,
    seed: values.seed as number,
    splits: checkNumber('splits', options.splits ?? splits.default, splits),
    sample: most === sample.max ? most : checkNumber('sample', most, sample),
    details: checkFlag('details', options.details) ?? false,
  };
}

function contenderOf(choice: unknown, shared: MeasureSettings): Contender {
  const given = typeof choice === 'object' && choice !== null ? choice : { measure: choice };
  checkOptionNames(given, ['measure', 'method', ...SETTINGS]);
  const { measure: name, ...own } = given as { measure?: string };
  checkChoice('measure', name, [...Object.keys(measures), ...Object.keys(baselines)]);
  if (Object.hasOwn(baselines, name as string)) {
    return { measure: name as BaselineName, options: {}, label: name as string };
  }
  const defined = Object.entries(own).filter(([, value]) => value !== undefined);
  const asked = { ...shared, ...Object.fromEntries(defined) };
  const question = checkQuestion('ranking', { ...asked, measure: name, cache: false });
  const read = ['method', 'tolerance', ...measures[question.measure].parameters];
  const stray = defined.find(([option]) => !read.includes(option));
  if (stray) {
    const others = read.filter((option) => option !== 'seed').join(', ');
    const message = `"${name}" has no option "${stray[0]}". Use one of: ${others}.`;
    throw new NearwalkError('unknown-option', message);
  }
  const settings = Object.entries(asked).filter(([option]) => read.includes(option));
  const label = [name, ...settings.map((setting) => setting.join('='))].join(':');
  return { measure: question.measure, options: Object.fromEntries(settings), label, question };
}

function checkFit({ question }: Contender, summary: Summary, task: TaskName): void {
  if (!question || canEvaluate(question.measure, { ...summary, directed: false }, task)) return;
  const message = `"${question.measure}" cannot do the task "${task}", which asks about several nodes at once.`;
  throw new NearwalkError('bad-option', message);
}

/** Without repeats, and with the baselines last unless they were named. */
export function checkContenders(
  options: EvaluateOptions,
  summary: Summary,
  task: TaskName,
): Contender[] {
  const choices = options.measures ?? usualMeasures(summary, task);
  if (!Array.isArray(choices)) throw badOption('measures', 'a list of measures', choices);
  const shared = Object.fromEntries(
    Object.entries(options).filter(([name, to]) => SETTINGS.includes(name) && to !== undefined),
  );
  const all = [...choices, ...Object.keys(baselines)].map((one) => contenderOf(one, shared));
  for (const contender of all) checkFit(contender, summary, task);
  return [...new Map(all.map((contender) => [contender.label, contender])).values()];
}
