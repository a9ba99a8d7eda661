import type { PairRound, PairScore, Ranking, RankingRound } from '../../api/answers.js';
import type { QueryProgress } from '../../api/questions.js';
import type { Question } from '../../api/validate.js';
import type { CoreQuestion } from '../../core/search.js';
import type { Engine } from '../engine.js';
import type { Job } from '../job.js';
import { Reporter } from '../reporter.js';
import { runSearch } from '../run-search.js';

function forCore({ measure, method, values }: Question, source: number, target = -1): CoreQuestion {
  return { measure, method, sources: new Map([[source, 1]]), settings: { ...values, target } };
}

export function nearest(
  engine: Engine,
  { node, question }: { node: string; question: Question },
  job: Job<QueryProgress<Ranking>>,
): Promise<Ranking> {
  return engine.gate.shared(() => {
    const { graph, directory } = engine.open;
    const reporter = new Reporter<RankingRound>(engine.open, question, job, (found, standing) => ({
      results: found.map(({ node, ...interval }) => ({
        node: directory.id(node),
        label: directory.label(node),
        ...interval,
      })),
      unlisted: standing.unlisted,
    }));
    return runSearch(graph, forCore(question, directory.resolve(node)), job, reporter);
  });
}

export function between(
  engine: Engine,
  { a, b, question }: { a: string; b: string; question: Question },
  job: Job<QueryProgress<PairScore>>,
): Promise<PairScore> {
  return engine.gate.shared(() => {
    const { graph, directory } = engine.open;
    const reporter = new Reporter<PairRound>(engine.open, question, job, ([found]) => {
      const { node: _, ...interval } = found;
      return interval;
    });
    const asked = forCore(question, directory.resolve(a), directory.resolve(b));
    return runSearch(graph, asked, job, reporter);
  });
}
