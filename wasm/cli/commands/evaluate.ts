import {
  baselines,
  type EvaluateProgress,
  evaluationParameters,
  evaluationTasks,
  type MeasureChoice,
  toRows,
} from 'nearwalk';
import {
  type Command,
  type Flag,
  kFlag,
  optionsFrom,
  UsageError,
  workersFlag,
} from '../command.js';
import { fileFlags, withGraph } from '../input/graph-file.js';
import { queryFlags, queryGlossary } from '../input/query-flags.js';
import { describeEvaluation } from '../output/evaluation.js';
import { dataFlags, printData } from '../output/exports.js';
import { print, showProgress } from '../output/terminal.js';

const experimentFlags: Flag[] = [
  {
    name: 'measures',
    value: 'LIST',
    description:
      'Names between commas, each with any options: katz,truncated-commute:horizon=6. Default: a few that suit the graph.',
  },
  { name: 'task', value: 'NAME', description: 'See below. Default: links.' },
  ...Object.entries(evaluationParameters).map(([name, info]) => ({
    name,
    value: 'integer' in info ? 'N' : 'X',
    numeric: true,
    description: info.description + ('default' in info ? ` Default: ${info.default}.` : ''),
  })),
  {
    name: 'by',
    value: 'WAY',
    description:
      'Hide edges at "random", or the latest by "time". Default: random, or time with --time-column.',
  },
  kFlag('How far down a ranking a hit counts.'),
  { name: 'type', value: 'NAME', description: 'Predict only links to nodes of this type.' },
  { name: 'seed', value: 'N', numeric: true, description: 'Picks the split. Default: 1.' },
  workersFlag,
  { name: 'details', description: 'Add every query and its results to the JSON.' },
];

const NOT_SHARED = ['measure', 'method', 'seed', 'trace'];
const sharedFlags = queryFlags('pair').filter(({ name }) => !NOT_SHARED.includes(name));

/** Reads a label, such as `katz:alpha=0.001`. The API checks the names and values. */
function choiceOf(label: string): MeasureChoice {
  const [measure, ...settings] = label.trim().split(':');
  const options = settings.map((setting) => {
    const [name, value, surplus] = setting.split('=');
    if (!value || surplus !== undefined) {
      throw new UsageError(`Write the options of "${label}" as ${measure}:NAME=VALUE.`);
    }
    return [name, Number.isNaN(Number(value)) ? value : Number(value)];
  });
  return { ...Object.fromEntries(options), measure };
}

function onProgress({ done, total, label }: EvaluateProgress): void {
  showProgress(`Evaluating: ${Math.floor((100 * done) / total)}%, ${label}`);
}

export const evaluate: Command = {
  name: 'evaluate',
  operands: ['FILE'],
  description: 'Hides some edges, and compares how well the measures find them again.',
  flags: {
    Experiment: experimentFlags,
    'For every measure': sharedFlags,
    ...fileFlags,
    Output: dataFlags,
  },
  glossary: {
    Measures: queryGlossary('ranking').Measures,
    Baselines: Object.entries(baselines).map(([name, info]) => [name, info.description]),
    Tasks: Object.entries(evaluationTasks).map(([name, info]) => [name, info.description]),
  },
  run: ({ operands: [file], values }) => {
    const options = optionsFrom([...experimentFlags, ...sharedFlags], values);
    const measures = values.measures?.toString().split(',').map(choiceOf);
    return withGraph(file, values, async (graph) => {
      const evaluation = await graph.evaluate({ ...options, measures, onProgress });
      if (printData(evaluation, toRows, values)) return;
      print(describeEvaluation(evaluation, graph.summary));
    });
  },
};
