/** For formats that number their nodes from 1, after saying how many there are. */

import { quote } from '../../../contract/wording/names.js';
import { plural } from '../../../contract/wording/numbers.js';
import { LIMITS, tooLarge } from '../../limits.js';
import { badInput } from '../../reading.js';

export function declaredCount(text: string | undefined, line: number): number {
  if (!/^\d+$/.test(text ?? '')) throw badInput('expected the number of nodes.', line);
  if (Number(text) <= LIMITS.declaredNodes) return Number(text);
  throw tooLarge(`a file may declare ${plural(LIMITS.declaredNodes, 'node')} at most.`, line);
}

export function nodeNumber(text: string | undefined, count: number, line: number): number {
  if (text === undefined) throw badInput('an edge needs two nodes.', line);
  const node = Number(text);
  if (Number.isInteger(node) && node >= 1 && node <= count) return node;
  throw badInput(`${quote(text)} is not a node: they are numbered from 1 to ${count}.`, line);
}
