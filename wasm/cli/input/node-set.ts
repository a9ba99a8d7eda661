import type { NodeQuery } from 'nearwalk';
import { type Flag, type FlagValues, UsageError } from '../command.js';

export const weightsFlag: Flag = {
  name: 'weights',
  value: 'W,W...',
  description: 'Weigh the nodes of a query of several. Default: all alike.',
};

export function nodeSet(names: readonly string[], { weights }: FlagValues): NodeQuery {
  if (weights === undefined) return names;
  const numbers = String(weights).split(',').map(Number);
  if (numbers.length !== names.length || numbers.some(Number.isNaN)) {
    throw new UsageError(`--weights needs ${names.length} numbers with commas between them.`);
  }
  return names.map((node, index) => ({ node, weight: numbers[index] }));
}
