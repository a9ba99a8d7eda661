/** The tasks, baselines and numeric options of `evaluate`. The page and command line read them. */
import { type MeasureName, measures, type ParameterInfo } from '../measures.js';
import type { Summary } from '../types/sources.js';

export interface TaskInfo {
  title: string;
  /** One plain sentence. */
  description: string;
  /** Whether its queries have several nodes, which only some measures take. */
  asksSets?: boolean;
  /** Whether it can run on this graph. Default: always. */
  applies?(summary: Summary): boolean;
}

const hasPapers = ({ format }: Summary) => format === 'papers';

/** Each has a planner of the same name in wasm/worker/evaluate/tasks.ts. */
const taskTable = {
  links: {
    title: 'Link prediction',
    description: 'Hides some edges, and asks each measure to find them again from the rest.',
  },
  words: {
    title: 'Word task',
    description:
      'Hides the words of some papers, and asks each measure to find the paper from them.',
    asksSets: true,
    applies: hasPapers,
  },
  authors: {
    title: 'Author task',
    description:
      'Hides the authors of some papers, and asks each measure to find the paper from them.',
    asksSets: true,
    applies: hasPapers,
  },
} satisfies Record<string, TaskInfo>;

export type TaskName = keyof typeof taskTable;

export const evaluationTasks: Readonly<Record<TaskName, TaskInfo>> = taskTable;

export type BaselineName = 'degree' | 'random';

export const baselines: Readonly<Record<BaselineName, { title: string; description: string }>> = {
  degree: { title: 'Degree only', description: 'The nodes with the most links, for any query.' },
  random: { title: 'Random', description: 'What chance alone would find.' },
};

export const evaluationParameters = {
  holdOut: {
    title: 'Hold out',
    description: 'The share of the edges to hide.',
    default: 0.3,
    min: 0.001,
    max: 0.999,
  },
  splits: {
    title: 'Splits',
    description: 'How many times to hide edges afresh.',
    default: 1,
    min: 1,
    max: 100,
    integer: true,
  },
  sample: {
    title: 'Sample',
    description: 'The most queries in a split: 5,000 on small graphs, down to 300 on large ones.',
    min: 1,
    max: Number.POSITIVE_INFINITY,
    integer: true,
  },
} as const satisfies Record<string, ParameterInfo>;

export function defaultSample({ edges }: Summary): number {
  return Math.round(Math.min(Math.max(2e8 / edges, 300), 5000));
}

const USUAL: readonly MeasureName[] = [
  'truncated-commute',
  'truncated-hitting-from',
  'pagerank',
  'katz',
  'adamic-adar',
  'common-neighbors',
  'jaccard',
  'learned',
];

/** Whether `evaluate` can compare the measure on this graph and task. */
export function canEvaluate(name: MeasureName, summary: Summary, task: TaskName): boolean {
  const { ranking, pair, takesSets, needsUndirected } = measures[name];
  const fitsTask = Boolean(takesSets) || !evaluationTasks[task].asksSets;
  return ranking.length * pair.length > 0 && fitsTask && !(needsUndirected && summary.directed);
}

/** What `evaluate` compares when it is given no measures. */
export function usualMeasures(summary: Summary, task: TaskName = 'links'): MeasureName[] {
  return USUAL.filter((name) => canEvaluate(name, summary, task));
}
