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
  if (milliseconds < 999.5) return `${Math.max(1, Math.round(milliseconds))}\u00a0ms`;
  return `${(milliseconds / 1000).toFixed(1)}\u00a0s`;
}

export type ScoreFormat = (score: number, round?: 'down' | 'up') => string;

/** Has enough digits to tell these scores apart. Round bounds outwards, so that they stay true. */
export function scoreFormat(scores: number[]): ScoreFormat {
  const finite = scores.filter(Number.isFinite);
  const [first = 0, last = 0] = [finite[0], finite.at(-1)];
  const ratio = Math.abs(first / (last - first));
  // Rounding 70,763 to 70,760 would save no room.
  const units = Math.abs(first) < 1e9 ? Math.ceil(Math.log10(1.01 * Math.abs(first))) : 0;
  const digits = Math.max(4, units, ratio < 1e6 ? Math.ceil(Math.log10(ratio)) + 2 : 0);
  const whole = finite.length > 0 && finite.every(Number.isInteger);
  const [plain, scientific] = [format(`,.${digits}r`), format(`.${digits - 1}e`)];

  return (score, round) => {
    if (!Number.isFinite(score)) return score < 0 ? '−∞' : '∞';
    if (score === 0) return '0';
    const size = Math.abs(score);
    if (whole && size < 1e9 && Number.isInteger(score)) return formatCount(score);
    const unit = 10 ** (Math.floor(Math.log10(size)) + 1 - digits);
    const step = round && { down: Math.floor, up: Math.ceil }[round];
    // Eleven digits drop the floating-point slack that would turn 20 into 20.01.
    const value = step ? step(Number((score / unit).toPrecision(11))) * unit : score;
    return size < 1e-3 || size >= 1e9 ? scientific(value) : plain(value);
  };
}

/** The bounds, rounded outwards. Nothing when they are, or round to, the same number. */
export function formatBounds(lower: number, upper: number, write: ScoreFormat): string[] {
  const ends = [write(lower, 'down'), write(upper, 'up')];
  return lower === upper || ends[0] === ends[1] ? [] : ends;
}

/** How a column writes its scores: tiny ones in units of a power of ten that its heading gives. */
export interface Notation {
  write: ScoreFormat;
  unit: number;
  /** "× 10⁻⁶", or nothing. */
  factor: string;
}

export function notationOf(scores: number[]): Notation {
  const sizes = scores.filter(Number.isFinite).map(Math.abs);
  const top = Math.max(0, ...sizes);
  // A score that needs an exponent of its own would have two.
  const areAlike = sizes.every((size) => size === 0 || size >= top / 1000);
  const power = areAlike && top > 1e-300 && top < 0.01 ? Math.floor(Math.log10(top)) : 0;
  const unit = 10 ** power;
  const write = scoreFormat(scores.map((score) => score / unit));
  return {
    write: (score, round) => write(score / unit, round),
    unit,
    factor: power ? `× ${formatPower(power)}` : '',
  };
}

/** "10⁻⁶". */
export function formatPower(power: number): string {
  const digits = [...String(Math.abs(power))].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
  return `10${power < 0 ? '⁻' : ''}${digits.join('')}`;
}
