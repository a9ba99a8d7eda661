/** Tells rows such as "a likes b", whose middle field is no node. */
import type { Row } from '../../binding/reading/rows.js';
import { cells, isNumeric } from './dialect.js';
import { looksLikeHeader } from './header.js';
import type { Table } from './table.js';

/** The kinds of interaction that Cytoscape's manual lists, the commonest of pathways, and arrows. */
const INTERACTION =
  /^(p[pdrm]|rc|cr|gl|mp|interacts[ -]with|in-complex-with|activates|inhibits|--?>?)$/;

export function holdsTriples(sample: Row[]): boolean {
  const rows = sample.filter(({ fields }) => fields.length > 1);
  if (rows.length === 0 || rows.some(({ fields }) => !fields[2])) return false;
  const [subjects, relations, objects] = [0, 1, 2].map((column) => new Set(cells(rows, column)));
  const isNode = (name: string) => subjects.has(name) || objects.has(name);
  if ([...relations].some((name) => isNumeric(name) || isNode(name))) return false;
  if ([...relations].every((name) => INTERACTION.test(name))) return true;
  // Numbers in the third column are weights, unless the first has them too.
  const numeric = (names: Set<string>) => [...names].every(isNumeric);
  if (numeric(objects) && !numeric(subjects)) return false;
  const chained = [...objects].some((name) => subjects.has(name));
  return chained && relations.size < objects.size && !numeric(objects);
}

export function looksLikeSif({ syntax, sample }: Table): boolean {
  return (
    '\t '.includes(syntax.separator) &&
    holdsTriples(sample) &&
    !looksLikeHeader(sample, {}) &&
    !hasOtherColumns(sample)
  );
}

function hasOtherColumns(sample: Row[]): boolean {
  const [third, fourth] = [cells(sample, 2), cells(sample, 3)];
  if (fourth.length > 0 && fourth.every(isNumeric) && !third.every(isNumeric)) return true;
  // Lists of targets differ in length, and share their nodes.
  const width = sample[0].fields.length;
  const nodes = new Set([...cells(sample, 0), ...third]);
  const isEven = sample.length > 3 && sample.every(({ fields }) => fields.length === width);
  const further = Array.from({ length: Math.min(width, 20) - 3 }, (_, at) => cells(sample, at + 3));
  return (
    isEven &&
    further.some((column) => column.filter((name) => nodes.has(name)).length < column.length / 4)
  );
}
