import type { Axis } from './axis.js';
import './IntervalBar.css';

interface Props {
  axis: Axis;
  lower: number;
  upper: number;
  /** Absent for a bound that has no estimate. */
  score?: number;
}

/** The range in which the true score lies, with a dot at the best estimate. */
export function IntervalBar({ axis, lower, upper, score }: Props) {
  const ends = [axis.place(lower), axis.place(upper)];
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const dot = score === undefined ? 0 : axis.place(score);
  return (
    <div class="interval" aria-hidden="true">
      {axis.ticks.map(({ at }) => (
        <i key={at} class="interval-tick" style={{ left: `${at}%` }} />
      ))}
      <i
        class={score === undefined ? 'interval-bound' : 'interval-range'}
        data-cut-start={from === 0}
        data-cut-end={to === 100}
        style={{ left: `${from}%`, width: `${to - from}%` }}
      />
      {dot > 0 && dot < 100 && <i class="interval-dot" style={{ left: `${dot}%` }} />}
    </div>
  );
}

export function AxisTicks({ axis }: { axis: Axis }) {
  return (
    <div class="interval-axis" aria-hidden="true">
      {axis.ticks.map(({ at, text }) => (
        <span key={at} style={{ left: `${at}%` }}>
          {text}
        </span>
      ))}
    </div>
  );
}
