/** The flags that change the graph once FILE is read. */
import type { Edge, Edit } from 'nearwalk';
import { type Flag, type FlagValues, repeatedValues, UsageError } from '../command.js';

const FIELD = /(?:^|,)(?:"((?:[^"]|"")*)"(?=,|$)|([^,]*))/g;

export const editFlags: readonly Flag[] = [
  {
    name: 'add',
    value: 'A,B[,W]',
    repeatable: true,
    description: 'Add an edge, of strength W. May be repeated. Quote a name as in CSV.',
  },
  {
    name: 'remove',
    value: 'A,B',
    repeatable: true,
    description: 'Remove an edge, before any is added. May be repeated.',
  },
];

function edgeOf(text: string, { name, value }: Flag): Edge {
  const [a, b, ...rest] = Array.from(
    text.matchAll(FIELD),
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain.trim(),
  );
  const weight = rest[0] ? Number(rest[0]) : Number.NaN;
  if (a && b && rest.length === 0) return [a, b];
  if (a && b && rest.length === 1 && name === 'add' && !Number.isNaN(weight)) return [a, b, weight];
  throw new UsageError(`--${name} takes ${value}, not "${text}".`);
}

/** Absent when nothing is to change. */
export function editOf(values: FlagValues): Edit | undefined {
  const [add, remove] = editFlags.map((flag) =>
    repeatedValues(values[flag.name]).map((text) => edgeOf(text, flag)),
  );
  return add.length + remove.length > 0 ? { add, remove } : undefined;
}
