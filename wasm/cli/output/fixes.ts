/** The other readings that the reader offers, as the flags that ask for them. */
import type { Fix } from 'nearwalk';
import { kebabCase } from '../../contract/wording/names.js';

/** The switches for `false`, where they are not the option's name after "no". */
const OPPOSITES: Record<string, string> = {
  directed: 'undirected',
  weighted: 'unweighted',
  twoMode: 'one-mode',
  distances: 'strengths',
};

const forShell = (text: string) =>
  /^[\w.,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

function flagsFor([name, value]: [string, unknown]): string[] {
  if (value === undefined) return [];
  if (name === 'columns') {
    return Object.entries(value as object).flatMap(([role, at]) => flagsFor([`${role}Column`, at]));
  }
  if (value === false) return [`--${OPPOSITES[name] ?? `no-${kebabCase(name)}`}`];
  return [`--${kebabCase(name)}${value === true ? '' : ` ${forShell(String(value))}`}`];
}

/** A line for each. */
export function describeFixes(fixes: Fix[] = []): string[] {
  return fixes.map(
    ({ title, options }) => `  ${title}: ${Object.entries(options).flatMap(flagsFor).join(' ')}`,
  );
}
