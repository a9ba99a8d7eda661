import type { Overview } from 'nearwalk';
import { besideResults } from '../../answer/picture/marks/symbols.js';

/** Smaller groups are grey, as their colours would repeat too often to mean anything. */
const MOST_COLOURED = 28;

export function groupColour({ groups }: Overview, group = -1): string | undefined {
  const isColoured = group < MOST_COLOURED && groups[group]?.size > 2;
  return isColoured ? besideResults(group) : undefined;
}
