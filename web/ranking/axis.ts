import { extent } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { measures, type Ranking } from 'nearwalk';

/** Places scores along a bar, in percent, with the closer end on the left. */
export interface Axis {
  place(score: number): number;
  ticks: { at: number; text: string }[];
}

/** Fitted to the final answer, so that a replay shows the intervals shrink on a fixed scale. */
export function fitAxis({ results, unlisted, measure }: Ranking): Axis {
  const ends = results.flatMap(({ lower, upper }) => [lower, upper]).concat(unlisted);
  const [low = 0, high = 1] = extent(ends.filter(Number.isFinite));
  const tied = high - low <= 1e-9 * Math.abs(high);
  const margin = tied ? 0.01 * Math.abs(high) || 1 : 0.08 * (high - low);
  const smaller = measures[measure].closer === 'smaller';
  // The far end has more room, for the bound on the unlisted nodes.
  const [below, above] = smaller ? [1, 2.5] : [2.5, 1];
  const scale = scaleLinear()
    .domain([low - below * margin, high + above * margin])
    .range(smaller ? [0, 100] : [100, 0])
    .clamp(true);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const write = scale.tickFormat(3, size > 0 && (size < 1e-3 || size >= 1e9) ? '~e' : ',f');
  const ticks = scale.ticks(3).map((score) => ({ at: scale(score), text: write(score) }));
  const stride = ticks.length * (ticks[0]?.text.length ?? 0) > 16 ? 2 : 1;
  return { place: scale, ticks: ticks.filter((_, index) => index % stride === 0) };
}
