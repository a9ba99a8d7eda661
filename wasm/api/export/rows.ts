import type { Evaluation } from '../../contract/evaluate/types.js';
import { rankedList } from '../../contract/ranked-list.js';
import type { NodeInfo, PairScore, Ranking } from '../../contract/types/answers.js';
import type { Recommendations } from '../../contract/types/applications.js';
import type { NodeRanking } from '../../contract/types/rows.js';
import type { Cell } from './csv.js';

type Row = Record<string, Cell>;

function evaluationRows({ measures }: Evaluation): Row[] {
  return measures.map(({ label, recall, recallInterval, auc, aucInterval, milliseconds }) => ({
    measure: label,
    ...{ recall, recall_lower: recallInterval.lower, recall_upper: recallInterval.upper },
    ...{ auc, auc_lower: aucInterval.lower, auc_upper: aucInterval.upper },
    milliseconds,
  }));
}

function recommendationRows({ user, results }: Recommendations): Row[] {
  return rankedList({ results }).results.map(({ rank, node, label, score, paths }) => ({
    ...{ user: user.node, rank, node, label, score },
    through: paths[0]?.nodes[1].label ?? '',
  }));
}

/** An attribute with the name of one of the row's own columns gets a prefix. */
function withAttributes(row: Row, attributes: NodeInfo['attributes'] = {}): Row {
  const cells = Object.entries(attributes).map(([name, value]) => [
    Object.hasOwn(row, name) ? `node_${name}` : name,
    value,
  ]);
  return { ...row, ...Object.fromEntries(cells) };
}

/**
 * An answer as rows for `toCsv`. Each says what it promises, so that it can travel alone. The
 * `attributes` of a result, if it was given any, become further columns.
 */
export function toRows(
  answer: Ranking | PairScore | NodeRanking | Recommendations | Evaluation,
): Row[] {
  if ('measures' in answer) return evaluationRows(answer);
  if ('user' in answer) return recommendationRows(answer);
  const { measure, guarantee, converged } = answer;
  const promise = { measure, guarantee, converged };
  if (!('results' in answer)) {
    return [{ score: answer.score, lower: answer.lower, upper: answer.upper, ...promise }];
  }
  const query = 'node' in answer && { query: answer.node, query_label: answer.label };
  return rankedList(answer).results.map((result) => {
    const { rank, node, label, score, lower, upper } = result;
    const row = { ...query, rank, node, label, score, lower, upper, ...promise };
    return withAttributes(row, result.attributes);
  });
}
