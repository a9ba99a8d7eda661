/** What a query says about itself, while it runs and when it ends. */
import { type MeasureName, measures, type QueryProgress, type Summary } from 'nearwalk';
import { formatCount, plural } from '../../contract/wording/numbers.js';
import { print, printable, showProgress } from './terminal.js';
import { showTraining } from './weights.js';

export function showQueryProgress({ rounds, explored, training }: QueryProgress<unknown>): void {
  if (training !== undefined) showTraining(training);
  else
    showProgress(
      `Searching: round ${formatCount(rounds)}, ${plural(explored.nodes, 'node')} explored`,
    );
}

export function heading(subject: string, measure: MeasureName, graph: Summary): string {
  const { unit, closer } = measures[measure];
  const scale = `${unit ? `${unit}; ` : ''}${closer} is closer`;
  const kind = `${graph.directed ? '' : 'un'}directed, ${graph.weighted ? '' : 'un'}weighted`;
  const size = `${plural(graph.nodes, 'node')}, ${plural(graph.edges, 'edge')}`;
  return `${printable(subject)} by ${measure} (${scale})\n${size}, ${kind}`;
}

/** With plain spaces, which are easier to search for. */
export function printOutcome(...sentences: string[]): void {
  print(sentences.join(' ').replaceAll('\u00a0', ' '));
}
