import { extent, range } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { measures, type Ranking, type Result } from 'nearwalk';
import { formatPower } from '../../../wasm/contract/wording/numbers.js';

/** Places scores along a bar, in percent, growing to the right. */
export interface Axis {
  place(score: number): number;
  ticks: { at: number; text: string }[];
}

/** Scores that span more than this factor would huddle at one end of an even scale. */
const WIDEST_EVEN = 30;

function evenAxis(low: number, high: number, smaller: boolean, whole: boolean): Axis {
  const tied = high - low <= 1e-9 * Math.abs(high);
  const margin = tied ? 0.01 * Math.abs(high) || 1 : 0.08 * (high - low);
  // The far end has more room, for the bound on the unlisted nodes.
  const [below, above] = smaller ? [1, 2.5] : [2.5, 1];
  const scale = scaleLinear()
    .domain([low - below * margin, high + above * margin])
    .range([0, 100])
    .clamp(true);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const style = size > 0 && (size < 1e-3 || size >= 1e9) ? '~e' : whole ? ',d' : ',f';
  const write = scale.tickFormat(3, style);
  const marked = scale.ticks(3).filter((score) => !whole || Number.isInteger(score));
  return { place: scale, ticks: marked.map((score) => ({ at: scale(score), text: write(score) })) };
}

function logAxis(low: number, high: number, smaller: boolean): Axis {
  const span = high / low;
  const [below, above] = smaller ? [0.08, 0.2] : [0.2, 0.08];
  const [from, to] = [low / span ** below, high * span ** above];
  const scale = scaleLog([from, to], [0, 100]).clamp(true);
  const ticks = range(Math.ceil(Math.log10(from)), Math.log10(to)).map((power) => ({
    at: scale(10 ** power),
    text: Math.abs(power) < 3 ? String(10 ** power) : formatPower(power),
  }));
  return { place: (score) => scale(Math.max(from, score)), ticks };
}

/**
 * Fitted to the final answer, so that a replay shows the intervals shrink on a fixed scale. The
 * ticks count in `unit`s, and have about `room` letters in all.
 */
function fitAxis({ results, unlisted, measure }: Ranking, unit = 1, room = 14): Axis {
  const span = (scores: number[]) =>
    extent(scores.filter(Number.isFinite), (score) => score / unit);
  const scores = results.map(({ score }) => score);
  const [least = 0, most = 1] = span(scores);
  const [low = least, high = most] = span([
    ...results.flatMap(({ lower, score, upper }) => [lower, score, upper]),
    unlisted,
  ]);
  const smaller = measures[measure].closer === 'smaller';
  const whole = scores.every(Number.isInteger);
  const { place, ticks } =
    least > 0 && most > WIDEST_EVEN * least
      ? logAxis(least, most, smaller)
      : evenAxis(low, high, smaller, whole);
  const letters = ticks.reduce((sum, { text }) => sum + text.length, 0);
  const step = Math.ceil(letters / room);
  return {
    place: (score) => place(score / unit),
    ticks: ticks.filter((_, index) => index % step === 0),
  };
}

/** The final answer's axis, widened for an earlier round whose scores would lie off it. */
export function fitAxisToRound(
  final: Ranking,
  round: Result[],
  unit?: number,
  room?: number,
): Axis {
  const axis = fitAxis(final, unit, room);
  const isOff = ({ score }: Result) =>
    Number.isFinite(score) && [0, 100].includes(axis.place(score));
  if (!round.some(isOff)) return axis;
  return fitAxis({ ...final, results: [...final.results, ...round] }, unit, room);
}
