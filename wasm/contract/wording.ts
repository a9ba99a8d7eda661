/** Pieces of messages. */

const LONGEST_QUOTE = 60;

/** A user's text, cut short, with its controls and its marks of direction spelt out. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const spelt = (mark: string) => `\\u${mark.charCodeAt(0).toString(16)}`;
  return JSON.stringify(short).replace(/[\u202a-\u202e\u2066-\u2069]/g, spelt);
}

/** "1 row", "1,200 rows". */
export function plural(count: number, noun: string): string {
  // toLocaleString would load the locale data, which takes longer than opening a small graph.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
