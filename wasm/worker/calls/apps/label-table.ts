/** Marks from a table of nodes and their labels, or from an attribute. */

import type { Row } from '../../../binding/reading/rows.js';
import { NearwalkError } from '../../../contract/errors.js';
import type { LabelTable } from '../../../contract/types/applications.js';
import { checkChoice } from '../../../contract/validate.js';
import { quote } from '../../../contract/wording/names.js';
import { openFile } from '../../../read/file.js';
import { badInput, startReading } from '../../../read/reading.js';
import { forEachRow } from '../../../read/table/table.js';
import type { Engine, Handler } from '../../engine.js';

const NODE_HEADING = /^(id|node|node.?id|key)$/i;
/** The likeliest first: beside a class, a column called "label" holds names. */
const LABEL_HEADINGS = [/^(class|category|community|group|topic)$/i, /^label$/i];

function notATable(): NearwalkError {
  return new NearwalkError('unsupported-format', 'Labels must be a table in text, such as CSV.');
}

async function readRows({ core }: Engine, chunks: Uint8Array[]): Promise<Row[]> {
  async function* stream() {
    yield* chunks;
  }
  const reading = startReading(core, { columns: {} }, () => Promise.reject(notATable()));
  const { table } = await openFile(stream(), reading, 'nodes');
  if (!table) throw notATable();
  const rows: Row[] = [];
  await forEachRow(table, reading, (row) => rows.push(row));
  if (rows.length === 0) throw new NearwalkError('empty-input', 'There are no rows.');
  return rows;
}

function findLabelColumn(headings: string[], node: number, wanted?: string): number {
  const named = (test: (heading: string) => boolean) =>
    headings.findIndex((heading, at) => at !== node && test(heading));
  if (wanted === undefined) {
    const likely = LABEL_HEADINGS.map((pattern) => named((heading) => pattern.test(heading)));
    return likely.find((at) => at >= 0) ?? (node === 0 ? 1 : 0);
  }
  const column = named((heading) => heading === wanted);
  if (column >= 0) return column;
  const known = headings.map((heading) => quote(heading)).join(', ') || 'none';
  throw new NearwalkError('bad-option', `There is no column ${quote(wanted)}. Headings: ${known}.`);
}

export const readLabels: Handler<'readLabels'> = async (engine, { chunks, column }) => {
  const [first, ...rest] = await readRows(engine, chunks);
  const { directory } = engine.open;
  if (first.fields.length < 2) throw badInput('give a node and then its label.', first.line);
  const named = first.fields.findIndex((heading) => NODE_HEADING.test(heading));
  // A first row about no known node is a header, unless its label comes again.
  const isUnknown = directory.lookUp(first.fields[0]) === undefined;
  const hasHeader =
    isUnknown && (named >= 0 || !rest.some(({ fields }) => fields[1] === first.fields[1]));
  const node = hasHeader ? Math.max(named, 0) : 0;
  const label = findLabelColumn(hasHeader ? first.fields : [], node, column);

  const marks = new Map<string, string>();
  const skipped: string[] = [];
  // The row of a merged name gives way to that of the node which was kept.
  const isMerged = ({ fields }: Row) => directory.isMerged(fields[node] ?? '');
  const rows = hasHeader ? rest : [first, ...rest];
  for (const row of [...rows.filter((row) => !isMerged(row)), ...rows.filter(isMerged)]) {
    const { line, fields } = row;
    if (!fields[label]) continue;
    const found = directory.lookUp(fields[node] ?? '');
    const id = found === undefined ? undefined : directory.id(found);
    if (id === undefined) skipped.push(fields[node] ?? '');
    else if ((marks.get(id) ?? fields[label]) === fields[label]) marks.set(id, fields[label]);
    else if (!isMerged(row)) throw badInput(`${quote(id)} has another label already.`, line);
  }
  if (marks.size > 0) return { marks: [...marks], skipped };
  if (skipped.length === 0) throw badInput('no row gives a label to a node of this graph.');
  const message = `None of these nodes is in the graph. The first is ${quote(skipped[0])}.`;
  throw new NearwalkError('unknown-node', message);
};

export const labelsOf: Handler<'labelsOf'> = (engine, attribute) => {
  const { directory } = engine.open;
  const { attributeNames } = directory.descriptions;
  if (attributeNames.length === 0) throw new NearwalkError('bad-option', 'No node has attributes.');
  checkChoice('attribute', attribute, attributeNames);
  const marks: LabelTable['marks'] = [];
  for (const node of directory.nodes()) {
    const label = directory.attribute(node, attribute);
    if (label) marks.push([directory.id(node), label]);
  }
  return { marks, skipped: [] };
};
