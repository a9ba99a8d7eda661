import type { Interval } from 'nearwalk';
import { formatBounds, type ScoreFormat } from '../../../wasm/contract/wording/scores.js';

interface Props {
  interval: Interval;
  write: ScoreFormat;
  /** From the eye alone. */
  hidden?: boolean;
}

/** A score's bounds in small print, unless they say no more than the score does. */
export function Bounds({ interval, write, hidden }: Props) {
  const [from, to] = formatBounds(interval.lower, interval.upper, write);
  if (!from) return null;
  return (
    <small class={hidden ? 'visually-hidden' : undefined}>
      {from}
      {interval.lower < 0 ? ' to ' : '–'}
      <wbr />
      {to}
    </small>
  );
}
