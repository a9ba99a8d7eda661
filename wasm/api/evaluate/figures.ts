/** From the grades of single queries to each measure's figures. */
import type { Graded } from '../../engine/evaluate/grade.js';
import type { Contender } from './check.js';
import { estimate } from './estimate.js';
import type { Evaluation, MeasureFigures } from './types.js';

export interface Sheet {
  contender: Contender;
  /** Every sheet has the same queries in the same order. */
  grades: Graded[];
}

export function figuresOf(
  sheets: Sheet[],
  subjects: number[],
): Pick<Evaluation, 'measures' | 'best'> {
  const recalls = sheets.map(({ grades }) => grades.map(({ recall }) => recall));
  const estimates = recalls.map((values) => estimate(values, subjects));
  const means = estimates.map(({ mean }) => mean);
  const best = means.indexOf(Math.max(...means));

  const measures = sheets.map(
    ({ contender: { question, ...name }, grades }, at): MeasureFigures => {
      const aucs = grades.map((grade) => grade.auc);
      const auc = estimate(aucs, subjects);
      const gaps = recalls[at].map((recall, query) => recalls[best][query] - recall);
      const trials = grades.flatMap(({ details }) => details ?? []);
      return {
        ...name,
        baseline: !question,
        recall: means[at],
        recallInterval: estimates[at].interval,
        behind: estimate(gaps, subjects, -1).interval,
        auc: auc.mean,
        aucInterval: auc.interval,
        milliseconds: grades.reduce((sum, grade) => sum + grade.milliseconds, 0) / grades.length,
        ...(grades[0].weights && { weights: grades[0].weights }),
        ...(trials.length > 0 && { trials }),
      };
    },
  );
  return { measures, best: measures[best].label };
}
