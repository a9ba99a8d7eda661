/** Names and users' text inside our own sentences. */

const LONGEST_QUOTE = 60;
const MOST_LISTED = 8;

/** A user's text, cut short, with its controls and its marks of direction spelt out. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const spelt = (mark: string) => `\\u${mark.charCodeAt(0).toString(16)}`;
  return JSON.stringify(short).replace(/[\u202a-\u202e\u2066-\u2069]/g, spelt);
}

/** The first few, between commas. */
export function listSome(names: readonly string[]): string {
  return names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ' and more' : '');
}

/** "A", "A and B" or "A, B and C". */
export function listNames(names: readonly string[]): string {
  return [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' and ');
}

/** "A", "A and B" or "A and 2 more", after a noun if the names are bare numbers. */
export function nameNodes(labels: string[]): { noun: string; names: string } {
  const [first = '', second] = labels;
  const noun = /^\d+$/.test(first) ? (labels.length === 2 ? 'nodes' : 'node') : '';
  if (labels.length < 2) return { noun, names: first };
  return {
    noun,
    names: `${first} and ${labels.length === 2 ? second : `${labels.length - 1} more`}`,
  };
}

/** An option's name as flags, links and attributes spell it. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** A cell as a name: without data at its end, as in `LIT(lng=-92.2,lat=34.7)`. */
export function nameInCell(cell: string): string {
  return cell.replace(/\(\w+=[^(),]*(, ?\w+=[^(),]*)+\)$/, '').trimEnd() || cell;
}
