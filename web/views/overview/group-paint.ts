import type { Overview } from 'nearwalk';
import { colourOf } from '../../picture/marks/symbols.js';

/** Smaller groups are grey, as their colours would repeat too often to mean anything. */
const MOST_COLOURED = 28;
/** The first colour is the results'. */
const COLOURS = 7;

export function groupColour({ groups }: Overview, group = -1): string | undefined {
  const isColoured = group < MOST_COLOURED && groups[group]?.size > 2;
  return isColoured ? colourOf(1 + (group % COLOURS)) : undefined;
}
