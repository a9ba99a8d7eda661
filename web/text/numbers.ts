import { format } from 'd3-format';

export const formatCount = format(',d');

/** "1 node", "34 nodes". */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A setting such as a tolerance, in full: 0.999 must not become 100%. */
export const formatPercent = format('.10~p');

/** A part of a whole, which reads 100% only when it is the whole. */
export function formatShare(share: number): string {
  if (share > 0 && share < 1e-5) return 'under 0.001%';
  if (share > 0.99 && share < 1) return 'over 99%';
  return format(share < 0.01 ? '.1~p' : '.2~p')(share);
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.max(1, Math.round(milliseconds))} ms`;
  return `${(milliseconds / 1000).toFixed(1)} s`;
}

export type ScoreFormat = (score: number, round?: 'down' | 'up') => string;

/** Has enough digits to tell these scores apart. Round bounds outwards, so that they stay true. */
export function scoreFormat(scores: number[]): ScoreFormat {
  const finite = scores.filter(Number.isFinite);
  const [first = 0, last = 0] = [finite[0], finite.at(-1)];
  const ratio = Math.abs(first / (last - first));
  const digits = ratio < 1e6 ? Math.max(4, Math.ceil(Math.log10(ratio)) + 2) : 4;
  const [plain, scientific] = [format(`,.${digits}r`), format(`.${digits - 1}e`)];

  return (score, round) => {
    if (!Number.isFinite(score)) return score < 0 ? '−∞' : '∞';
    if (score === 0) return '0';
    const size = Math.abs(score);
    const unit = 10 ** (Math.floor(Math.log10(size)) + 1 - digits);
    const step = round && { down: Math.floor, up: Math.ceil }[round];
    // Eleven digits drop the floating-point slack that would turn 20 into 20.01.
    const value = step ? step(Number((score / unit).toPrecision(11))) * unit : score;
    return size < 1e-3 || size >= 1e9 ? scientific(value) : plain(value);
  };
}
