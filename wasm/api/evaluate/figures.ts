/** From the grades of single queries to each measure's figures. */

import type { Contender, Graded } from '../../contract/calls/evaluate.js';
import type {
  ConfidenceInterval,
  Evaluation,
  MeasureFigures,
} from '../../contract/evaluate/types.js';
import type { Model } from '../../contract/signals.js';
import { areAlike, estimate } from './estimate.js';

export interface MeasureGrades {
  contender: Contender;
  /** Every entry has the same queries in the same order. */
  grades: Graded[];
}

export function figuresOf(
  entries: MeasureGrades[],
  subjects: number[],
): Pick<Evaluation, 'measures' | 'best'> {
  const recalls = entries.map(({ grades }) => grades.map(({ recall }) => recall));
  const estimates = recalls.map((values) => estimate(values, subjects));
  const means = estimates.map(({ mean }) => mean);
  const best = means.indexOf(Math.max(...means));

  function behind(at: number): ConfidenceInterval {
    if (at === best) return { lower: 0, upper: 0 };
    // The gaps to a measure that scores the same on every query show none of its luck.
    if (areAlike(recalls[at]) || areAlike(recalls[best])) {
      const [ahead, own] = [estimates[best].interval, estimates[at].interval];
      return { lower: ahead.lower - own.upper, upper: ahead.upper - own.lower };
    }
    const gaps = recalls[at].map((recall, query) => recalls[best][query] - recall);
    return estimate(gaps, subjects, -1).interval;
  }

  const measures = entries.map(
    ({ contender: { question, ...name }, grades }, at): MeasureFigures => {
      const aucs = grades.map((grade) => grade.auc);
      const auc = estimate(aucs, subjects);
      const trials = grades.flatMap(({ details }) => details ?? []);
      return {
        ...name,
        baseline: !question,
        recall: means[at],
        recallInterval: estimates[at].interval,
        behind: behind(at),
        auc: auc.mean,
        aucInterval: auc.interval,
        milliseconds: grades.reduce((sum, grade) => sum + grade.milliseconds, 0) / grades.length,
        ...(grades[0].model && modelFigures(grades[0].model)),
        ...(trials.length > 0 && { trials }),
      };
    },
  );
  return { measures, best: measures[best].label };
}

const modelFigures = ({ examples: _, ...figures }: Model) => figures;
