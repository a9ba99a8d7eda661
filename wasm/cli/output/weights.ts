/** The measure `learned`: its training, and what came of it. */
import { type HorizonChoice, type SignalName, signals, type Weights } from 'nearwalk';
import { describeHorizons } from '../../contract/evaluate/horizons.js';
import { table } from './table.js';
import { showProgress } from './terminal.js';

export function showTraining(share: number): void {
  showProgress(`Learning: ${Math.floor(100 * share)}%`);
}

/** The heaviest first, and then the horizon that the graph prefers. */
export function weightsTable(weights: Weights, horizons: Partial<HorizonChoice>): string {
  const rows = Object.entries(weights)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a))
    .map(([name, weight]) => [name, weight.toFixed(3), signals[name as SignalName].description]);
  const text = table([['signal', 'weight', ''], ...rows], ['left', 'right', 'left']);
  return `${text}\n\n${describeHorizons(horizons)}`.trimEnd();
}
