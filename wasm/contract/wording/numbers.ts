/** Counts, shares and times as text. */

/** "1,200". `toLocaleString` would load the locale data, which takes longer than a small graph. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 row", "1,200 rows". */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

/** By default in full, for a setting such as a confidence: 0.999 must not become 100%. */
export function formatPercent(share: number, digits = 10): string {
  return share.toLocaleString('en-US', { style: 'percent', maximumSignificantDigits: digits });
}

/** A part of a whole, which reads 100% only when it is the whole. */
export function formatShare(share: number): string {
  if (share > 0 && share < 1e-5) return 'under 0.001%';
  if (share > 0.99 && share < 1) return 'over 99%';
  return formatPercent(share, share < 0.01 ? 1 : 2);
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.max(1, Math.round(milliseconds))}\u00a0ms`;
  return `${(milliseconds / 1000).toFixed(1)}\u00a0s`;
}

/** "10⁻⁶". */
export function formatPower(power: number): string {
  const digits = [...String(Math.abs(power))].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
  return `10${power < 0 ? '⁻' : ''}${digits.join('')}`;
}
