/** What a query says about itself, while it runs and when it ends. */
import {
  type MeasureName,
  measures,
  type Outcome,
  type PairScore,
  type QueryProgress,
  type Ranking,
  type Summary,
} from 'nearwalk';
import { count, counted, duration, percent } from './numbers.js';
import { printable, showProgress } from './terminal.js';
import { showTraining } from './weights.js';

type Answer = Ranking | PairScore;

export function showQueryProgress({ rounds, explored, training }: QueryProgress<unknown>): void {
  if (training !== undefined) showTraining(training);
  else
    showProgress(`Searching: round ${count(rounds)}, ${counted(explored.nodes, 'node')} explored`);
}

export function heading(subject: string, measure: MeasureName, graph: Summary): string {
  const { unit, closer } = measures[measure];
  const scale = `${unit ? `${unit}; ` : ''}${closer} is closer`;
  const kind = `${graph.directed ? '' : 'un'}directed, ${graph.weighted ? '' : 'un'}weighted`;
  const size = `${counted(graph.nodes, 'node')}, ${counted(graph.edges, 'edge')}`;
  return `${printable(subject)} by ${measure} (${scale})\n${size}, ${kind}`;
}

export function assurance(subject: string, answer: Outcome): string {
  const { guarantee, converged, tolerance, confidence = 0 } = answer;
  if (guarantee === 'none') return `${subject} estimated, with no guarantee`;
  const odds = `with ${percent(confidence)} confidence`;
  if (!converged) {
    const intervals = guarantee === 'certain' ? 'are certain' : `hold ${odds}`;
    return `${subject} not settled to within ${percent(tolerance)}, but the bounds ${intervals}`;
  }
  const margin = tolerance > 0 ? ` to within ${percent(tolerance)}` : '';
  return guarantee === 'certain'
    ? `${subject} certain${margin}`
    : `${subject} right${margin}, ${odds}`;
}

export function outcome(subject: string, answer: Answer, graph: Summary, elapsed: number): string {
  const { edges } = answer.explored;
  // Rounding must not claim that every edge was read.
  const share = edges < graph.edges ? Math.min(edges / graph.edges, 0.99) : 1;
  const effort = `Read ${percent(share, 2)} of the edges in ${duration(elapsed)}`;
  return `${assurance(subject, answer)}. ${effort}.`;
}
