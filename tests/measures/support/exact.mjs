/** Exact arithmetic on fractions of BigInts, for references that no rounding can spoil. */

const abs = (value) => (value < 0n ? -value : value);
const bitLength = (value) => abs(value).toString(2).length;

function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export class Fraction {
  /** The denominator is positive. Only `reduced` cancels, because that is the slow part. */
  constructor(numerator, denominator = 1n) {
    if (denominator === 0n) throw new RangeError('Division by zero');
    this.numerator = denominator < 0n ? -numerator : numerator;
    this.denominator = abs(denominator);
  }

  plus(value) {
    const { numerator, denominator } = exact(value);
    const common = gcd(this.denominator, denominator);
    return new Fraction(
      this.numerator * (denominator / common) + numerator * (this.denominator / common),
      this.denominator * (denominator / common),
    );
  }

  minus(value) {
    return this.plus(exact(value).times(-1));
  }

  times(value) {
    const { numerator, denominator } = exact(value);
    return new Fraction(this.numerator * numerator, this.denominator * denominator);
  }

  over(value) {
    const { numerator, denominator } = exact(value);
    return new Fraction(this.numerator * denominator, this.denominator * numerator);
  }

  reduced() {
    const common = gcd(this.numerator, this.denominator);
    return new Fraction(this.numerator / common, this.denominator / common);
  }

  /** -1, 0 or 1, as this is below, at or above the value, which may be infinite. */
  compare(value) {
    if (value === Infinity || value === -Infinity) return -Math.sign(value);
    const { numerator, denominator } = exact(value);
    const difference = this.numerator * denominator - numerator * this.denominator;
    return Number(difference > 0n) - Number(difference < 0n);
  }

  isWithin({ lower, upper }) {
    return this.compare(lower) >= 0 && this.compare(upper) <= 0;
  }

  /** Within one unit in the last place. */
  toNumber() {
    const shift = 64 - bitLength(this.numerator) + bitLength(this.denominator);
    const leading = Number((this.numerator << BigInt(shift + 64)) / (this.denominator << 64n));
    return leading * 2 ** -Math.ceil(shift / 2) * 2 ** -Math.floor(shift / 2);
  }
}

/** The very value of a finite double. A Fraction passes through. */
export function exact(value) {
  if (value instanceof Fraction) return value;
  if (!Number.isFinite(value)) throw new RangeError(`${value} is not finite`);
  let denominator = 1n;
  let scaled = value;
  for (; !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
  return new Fraction(BigInt(scaled), denominator);
}

export const sum = (values) => values.reduce((total, value) => total.plus(value), exact(0));

/**
 * X in A X = B, each an array of rows of doubles or Fractions. Rows are scaled to integers, and
 * Bareiss's elimination keeps them so.
 */
export function solve(matrix, rightSides) {
  const size = matrix.length;
  const rows = matrix.map((row, i) => {
    const entries = [...row, ...rightSides[i]].map(exact);
    const scale = entries.reduce((lcm, { denominator: d }) => (lcm / gcd(lcm, d)) * d, 1n);
    return entries.map(({ numerator, denominator }) => numerator * (scale / denominator));
  });
  let previous = 1n;
  for (let k = 0; k < size; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) throw new RangeError('The matrix is singular');
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivot = rows[k];
    for (const [i, row] of rows.entries()) {
      if (i !== k) rows[i] = row.map((x, j) => (x * pivot[k] - row[k] * pivot[j]) / previous);
    }
    previous = pivot[k];
  }
  return rows.map((row) => row.slice(size).map((entry) => new Fraction(entry, previous)));
}

export function inverse(matrix) {
  return solve(
    matrix,
    matrix.map((row, i) => row.map((_, j) => Number(i === j))),
  );
}
