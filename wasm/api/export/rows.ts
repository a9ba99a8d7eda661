import type { PairScore, Ranking } from '../answers.js';
import type { NodeRanking } from '../rows.js';
import type { Cell } from './csv.js';

/** An answer as rows for `toCsv`. Each says what it promises, so that it can travel alone. */
export function toRows(answer: Ranking | PairScore | NodeRanking): Record<string, Cell>[] {
  const { measure, guarantee, converged } = answer;
  const promise = { measure, guarantee, converged };
  if (!('results' in answer)) {
    return [{ score: answer.score, lower: answer.lower, upper: answer.upper, ...promise }];
  }
  const query = 'node' in answer && { query: answer.node, query_label: answer.label };
  return answer.results.map(({ node, label, score, lower, upper }, index) => ({
    ...query,
    ...{ rank: index + 1, node, label, score, lower, upper },
    ...promise,
  }));
}
