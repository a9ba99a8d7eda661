/** Scores and their bounds as text. A bound is rounded outward, so that it stays true. */
import { formatCount, formatPower } from './numbers.js';

/** Give `down` with a lower bound and `up` with an upper one. */
export type ScoreFormat = (score: number, round?: 'down' | 'up') => string;

const ROUNDING_MODES = { nearest: 'halfEven', down: 'floor', up: 'ceil' } as const;
/** Bounds that differ by less than this share of their size differ only by floating-point slack. */
const SLACK = 1e-9;

function roundingFormat(options: Intl.NumberFormatOptions): ScoreFormat {
  const formats: Record<string, Intl.NumberFormat> = {};
  return (score, round) => {
    const roundingMode = ROUNDING_MODES[round ?? 'nearest'];
    formats[roundingMode] ??= new Intl.NumberFormat('en-US', { ...options, roundingMode });
    return formats[roundingMode].format(score);
  };
}

/** A fixed number of decimals, in characters that other programs can read. */
export function fixedFormat(decimals: number, scientific = false): ScoreFormat {
  return roundingFormat({
    notation: scientific ? 'scientific' : 'standard',
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    useGrouping: false,
  });
}

/** For reading: has enough digits to tell these scores, which are in order, apart. */
export function scoreFormat(scores: readonly number[]): ScoreFormat {
  const finite = scores.filter(Number.isFinite);
  const [first = 0, last = 0] = [finite[0], finite.at(-1)];
  const ratio = Math.abs(first / (last - first));
  // Rounding 70,763 to 70,760 would save no room.
  const units = Math.abs(first) < 1e9 ? Math.ceil(Math.log10(1.01 * Math.abs(first))) : 0;
  const digits = Math.max(4, units, ratio < 1e6 ? Math.ceil(Math.log10(ratio)) + 2 : 0);
  const areCounts = finite.length > 0 && finite.every(Number.isInteger);
  const [plain, scientific] = (['standard', 'scientific'] as const).map((notation) =>
    roundingFormat({
      notation,
      minimumSignificantDigits: digits,
      maximumSignificantDigits: digits,
    }),
  );
  // One notation for a list. Only a bound far from its scores may need the other.
  const sizes = finite.filter(Boolean).map(Math.abs);
  const isPlain = (size: number, least: number) => size >= least && size < 1e9;
  const arePlain = sizes.some((size) => size >= 1e-3) && sizes.every((size) => isPlain(size, 1e-5));
  const leastPlain = arePlain ? 1e-6 : sizes.length > 0 ? Infinity : 1e-3;

  return (score, round) => {
    if (score === 0) return '0';
    const size = Math.abs(score);
    const write = isPlain(size, leastPlain) ? plain : scientific;
    const isCount = areCounts && size < 1e9 && Number.isInteger(score);
    const text = isCount ? formatCount(score) : write(score, round);
    return text.replace(/^-/, '−').replace('E', 'e');
  };
}

/** The two bounds. Nothing when they only repeat the score as it is written. */
export function formatBounds(lower: number, upper: number, write: ScoreFormat): string[] {
  const slack = SLACK * Math.min(Math.abs(lower), Math.abs(upper));
  const isExact = upper - lower <= slack && write(lower, 'up') === write(upper, 'down');
  return lower === upper || isExact ? [] : [write(lower, 'down'), write(upper, 'up')];
}

/** How a column writes its scores: tiny ones in units of a power of ten that its heading gives. */
export interface Notation {
  write: ScoreFormat;
  unit: number;
  /** "× 10⁻⁶", or nothing. */
  factor: string;
}

export function notationOf(scores: readonly number[]): Notation {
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
