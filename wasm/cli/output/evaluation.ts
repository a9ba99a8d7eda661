/** An evaluation as a table, best first. */
import { type ConfidenceInterval, type Evaluation, evaluationTasks, type Summary } from 'nearwalk';
import { formatCount, plural } from '../../contract/wording/numbers.js';
import { table } from './table.js';
import { weightsTable } from './weights.js';

const WAYS = { random: 'at random', time: 'as the latest', list: 'as listed' };

const share = (value: number) => value.toFixed(3);
const range = ({ lower, upper }: ConfidenceInterval) => `${share(lower)} to ${share(upper)}`;

function setting(evaluation: Evaluation, graph: Summary): string {
  const { task, by, splits, heldOut, queries, eligible, seed } = evaluation;
  const hidden = `${formatCount(Math.round(heldOut / splits))} of ${plural(graph.edges, 'edge')}`;
  const times = splits > 1 ? `, ${splits} times` : '';
  const asked = `Asked ${formatCount(queries)} of ${formatCount(eligible)} possible queries, with seed ${seed}`;
  return `${evaluationTasks[task].title}: hid ${hidden} ${WAYS[by]}${times}\n${asked}`;
}

function describeWinner({ measures, best }: Evaluation): string {
  if (measures.some(({ label, baseline }) => label === best && baseline)) {
    return `No measure beats the baseline "${best}".`;
  }
  const tied = measures.filter(({ label, behind }) => label !== best && behind.lower <= 0);
  if (tied.length === 0) return `Best: ${best}, clearly ahead of the others.`;
  return `Best: ${best}, but not clearly ahead of ${tied.map(({ label }) => label).join(', ')}.`;
}

export function describeEvaluation(evaluation: Evaluation, graph: Summary): string {
  const ranked = evaluation.measures.toSorted((a, b) => b.recall - a.recall);
  const rows = ranked.map((one) => [
    one.label,
    share(one.recall),
    range(one.recallInterval),
    share(one.auc),
    range(one.aucInterval),
    one.milliseconds.toFixed(2),
  ]);
  const header = ['measure', `recall@${evaluation.k}`, '95% interval', 'auc', '95% interval', 'ms'];
  const figures = table([header, ...rows], ['left', 'right', 'right', 'right', 'right', 'right']);
  const learned = ranked.flatMap(({ weights, ...figures }) =>
    weights ? [`Weights of learned\n${weightsTable(weights, figures)}`] : [],
  );
  return [setting(evaluation, graph), figures, describeWinner(evaluation), ...learned].join('\n\n');
}
