/** Finds the columns of a table of papers by their headings. */

/** On headings without case or punctuation. The likeliest comes first. */
const HEADINGS = {
  title: [/^(paper|article|document|publication)?title$/],
  authors: [/^authornamesdeduped$/, /^authorfullnames$/, /^authors$/, /^author(s|names?|list)?$/],
  id: [/^(paper|article|document)?id$/, /^(paper)?doi$/, /^key$/],
  doi: [/^(paper)?doi$/],
  cites: [/^(internal)?(references|refs)$/, /^(cites|citations)$/],
};

export type PaperColumns = Partial<Record<keyof typeof HEADINGS, number>>;

export function findPaperColumns(headings: string[]): PaperColumns {
  const plain = headings.map((heading) => heading.toLowerCase().replace(/[^a-z]/g, ''));
  const find = (patterns: RegExp[]) =>
    patterns.map((pattern) => plain.findIndex((name) => pattern.test(name))).find((at) => at >= 0);
  return Object.fromEntries(Object.entries(HEADINGS).map(([role, all]) => [role, find(all)]));
}

function pieces(text: string, separator: RegExp): string[] {
  const parts = text.split(separator).map((part) => part.replace(/\s+/g, ' ').trim());
  return [...new Set(parts)].filter(Boolean);
}

/** Commas part names only where nothing else does, and each piece is more than a surname. */
export function splitAuthors(text: string): string[] {
  if (/[;|]/.test(text)) return pieces(text, /[;|]/);
  return pieces(text, /\s(?:and|&)\s/).flatMap((part) => {
    const names = pieces(part, /,/);
    const isList = names.length > 2 || names.every((name) => /\p{L}{2}.* .*\p{L}/u.test(name));
    return isList ? names : [names.join(', ')];
  });
}

export const splitCitations = (text: string): string[] =>
  pieces(text, /[;|]/.test(text) ? /[;|]/ : /,/);
