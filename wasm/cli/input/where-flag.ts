/** `--where genre=Comedy --where year=1990..1999`, as the API's `where`. */
import type { AttributeRange, Where } from 'nearwalk';
import { type Flag, type FlagValues, repeatedValues, UsageError } from '../command.js';

export const whereFlag: Flag = {
  name: 'where',
  value: 'NAME=VALUE',
  repeatable: true,
  description:
    'List only nodes with this value or tag, or in a range such as 2010..2020. Repeat a name to allow several values.',
};

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`;
const END = String.raw`${NUMBER}|\d{4}-\d\d(?:-\d\d)?`;
const RANGE = new RegExp(String.raw`^(${END})?\.\.(${END})?$`, 'i');

/** Only numbers and ISO dates make a range, so a value may hold two dots. */
function readRange(text: string): AttributeRange | undefined {
  const [, min, max] = text.match(RANGE) ?? [];
  const end = (text?: string) => (text === undefined || Number.isNaN(+text) ? text : +text);
  return (min ?? max) ? { min: end(min), max: end(max) } : undefined;
}

export function whereOf(values: FlagValues): Where {
  const conditions = new Map<string, string[] | AttributeRange>();
  for (const text of repeatedValues(values.where)) {
    const [, name, value] = text.match(/^([^=]+)=(.+)$/s) ?? [];
    if (name === undefined) {
      throw new UsageError(`--where takes NAME=VALUE or NAME=MIN..MAX, not "${text}".`);
    }
    const earlier = conditions.get(name) ?? [];
    const range = readRange(value);
    if (!Array.isArray(earlier) || (range && earlier.length > 0)) {
      throw new UsageError(`Give "${name}" either values or one range.`);
    }
    conditions.set(name, range ?? [...earlier, value]);
  }
  return Object.fromEntries(conditions);
}
