/** Pieces of messages. */

const LONGEST_QUOTE = 60;

/** A user's text, cut short, with its control characters spelt out. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** "1 row", "1,200 rows". */
export function plural(count: number, noun: string): string {
  // toLocaleString would load the locale data, which takes longer than opening a small graph.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
