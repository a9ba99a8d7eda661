/** The measure `learned`: its training, and what came of it. */
import { type SignalName, signals, type Weights } from 'nearwalk';
import { table } from './table.js';
import { showProgress } from './terminal.js';

export function showTraining(share: number): void {
  showProgress(`Learning: ${Math.floor(100 * share)}%`);
}

/** The heaviest first. */
export function weightsTable(weights: Weights): string {
  const rows = Object.entries(weights)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a))
    .map(([name, weight]) => [name, weight.toFixed(3), signals[name as SignalName].description]);
  return table([['signal', 'weight', ''], ...rows], ['left', 'right', 'left']);
}
