import type { Interval } from 'nearwalk';
import { formatBounds, type ScoreFormat } from '../../../wasm/contract/wording/scores.js';

/** A score's bounds in small print, unless they say no more than the score does. */
export function Bounds({ interval, write }: { interval: Interval; write: ScoreFormat }) {
  const [from, to] = formatBounds(interval.lower, interval.upper, write);
  if (!from) return null;
  return (
    <small>
      {from}
      {interval.lower < 0 ? ' to ' : '–'}
      <wbr />
      {to}
    </small>
  );
}
