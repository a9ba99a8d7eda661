/** What the user has asked of the comparison, and the names that its entries go by. */
import {
  type BaselineName,
  baselines,
  canEvaluate,
  defaultSample,
  evaluationTasks,
  type MeasureName,
  type MeasureSettings,
  measures,
  type ParameterName,
  parameters,
  type Summary,
  type TaskName,
  usualMeasures,
} from 'nearwalk';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';

export type Entry = MeasureSettings & { measure: MeasureName };

export interface Settings {
  task: TaskName;
  measures: Entry[];
  holdOut: number;
  by: 'random' | 'time';
  k: number;
  sample: number;
  seed: number;
  type?: string;
}

/** Fewer than the API asks, so that the first answer comes in seconds. */
const FIRST_SAMPLE = 500;
/** A graph opens with this one, so it belongs in the comparison, though the API's list lacks it. */
const FIRST_MEASURE: MeasureName = 'affinity';

export function tasksFor(summary: Summary): TaskName[] {
  const names = Object.keys(evaluationTasks) as TaskName[];
  return names.filter((name) => evaluationTasks[name].applies?.(summary) ?? true);
}

export function useSettings(summary: Summary): [Settings, (change: Partial<Settings>) => void] {
  const timeNamed = useStore().opened.value?.reading.columns?.time !== undefined;
  const [data, update] = useViewData<Omit<Settings, 'measures'> & Partial<Settings>>('evaluate', {
    task: 'links',
    holdOut: 0.3,
    by: summary.timed && timeNamed ? 'time' : 'random',
    k: 10,
    sample: Math.min(defaultSample(summary), FIRST_SAMPLE),
    seed: 1,
  });
  // A link may hold anything. The API checks the numbers.
  const task = tasksFor(summary).includes(data.task) ? data.task : 'links';
  const fits = (entry?: Entry) =>
    entry && Object.hasOwn(measures, entry.measure) && canEvaluate(entry.measure, summary, task);
  const chosen = Array.isArray(data.measures)
    ? data.measures.filter(fits)
    : [FIRST_MEASURE, ...usualMeasures(summary, task)].map((measure) => ({ measure })).filter(fits);
  return [{ ...data, task, measures: chosen }, update];
}

export function titleOf(
  measure: MeasureName | BaselineName,
  options: MeasureSettings = {},
): string {
  const { title } = { ...measures, ...baselines }[measure];
  const settings = Object.entries(options).map(([name, value]) => {
    const known = parameters[name as ParameterName];
    return known ? `${known.title.toLowerCase()} ${value}` : String(value);
  });
  return [title, ...settings].join(', ');
}

export const titleOfEntry = ({ measure, ...options }: Entry): string => titleOf(measure, options);
