/** Reads a second table, with a row for each node: its id, and whatever is known of it. */

import type { Row } from '../../binding/reading/rows.js';
import type { ReadOptions } from '../../contract/calls/open.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import { checkCount, LIMITS } from '../limits.js';
import { badInput, type Reading } from '../reading.js';
import type { Sides } from '../sides.js';
import { cells, isNumeric, most } from './dialect.js';
import { commentedHeadings, looksLikeHeader, namesBothEnds, someTwo } from './header.js';
import { findColumn, namesEnds, sideNames } from './headings.js';
import { checkFields, forEachRow, type Table } from './table.js';

const ID_HEADING = /^(id|node|key|name|label|index|vertex)$|[_ ]id$|^node_?id$/i;

/** Labels that so many nodes share, on average, are classes and not names. */
const CLASS_SIZE = 5;

const RELATION = /manager|boss|supervisor|reports.?to|parent|mentor|advis[eo]r|friend/i;

/** Only the first columns are tried as the id. */
const MOST_JOINED = 30;
const JUDGED_ROWS = 1000;

/** Whether a table that was given as the edges is plainly one of nodes. */
export function looksLikeNodeTable({ sample }: Table, options: ReadOptions): boolean {
  const [first, ...body] = sample;
  if (body.length === 0 || options.columns || options.header === false) return false;
  const [id, ...others] = first.fields;
  const named = others.some((heading) => /^[~:]?(label|name|title)$/i.test(heading));
  const keyed = /^(id|node)$|[_ ~:]id$/i.test(id) || /[a-z]I[dD]$/.test(id);
  const pointsOn = others.some((heading) => /[_ ]id$|[a-z]I[dD]$/.test(heading));
  return (
    keyed &&
    named &&
    !pointsOn &&
    !namesBothEnds(first.fields) &&
    !someTwo(others, (a, b) => !/date|time|year/i.test(a) && namesEnds(a, b, new Set())) &&
    new Set(cells(body, 0)).size === body.length
  );
}

function findLayout(table: Table, isKnown: (id?: string) => boolean, sides?: Sides) {
  const [{ fields: first }, ...rest] = table.sample;
  const known = (column: number) => cells(rest, column).filter(isKnown).length;
  const sideOf = (heading: string) => sides?.find((side) => sideNames(heading, '0')?.[0] === side);
  const roles = (['id', 'label', 'type'] as const).map((role) => findColumn(first, role));
  const named =
    first.some(sideOf) || ID_HEADING.test(first[0]) || roles.some((at) => at !== undefined);
  // A node may be called "id" too. Then a second heading, or a row of its own, tells the two apart.
  const isPlainHeader =
    ID_HEADING.test(first[0]) &&
    (roles.some((at) => at !== undefined && first[at] !== first[0]) ||
      cells(rest, 0).includes(first[0]));
  // The edges may name their nodes by any column, whatever it is called.
  const matches = first.slice(0, MOST_JOINED).map((_, at) => known(at));
  const isKey = (at: number) => new Set(cells(rest, at)).size >= 0.9 * rest.length;
  const keyMatches = matches.map((count, at) => (isKey(at) ? count : 0));
  const best = keyMatches.indexOf(Math.max(...keyMatches));
  const joinedOn = (likeliest: number) => {
    const usual = matches[likeliest] ?? known(likeliest);
    return keyMatches[best] > Math.max(2 * usual, rest.length / 20) ? best : likeliest;
  };
  const key = joinedOn(0);
  const hasHeader = isKnown(first[key])
    ? isPlainHeader
    : named ||
      first[0] === '' ||
      (matches[key] > 0 && matches[key] === rest.length) ||
      looksLikeHeader(table.sample, {});
  const commented = commentedHeadings(table);
  const headings = hasHeader ? first : ID_HEADING.test(commented[0] ?? '') ? commented : undefined;
  if (!headings) return { hasHeader, headings: [], id: key, label: key === 0 ? 1 : 0 };

  const sided = headings.findIndex(sideOf);
  const unheaded = headings[0] === '' && headings.length > 1 && known(1) >= known(0) ? 1 : 0;
  // graph-tool's edges name nodes by their index, whatever id they also have.
  const headed = !hasHeader && headings[0] === 'index' ? 0 : findColumn(headings, 'id');
  const id = joinedOn(sided >= 0 ? sided : (headed ?? unheaded));
  const others = headings.map((heading, column) => (column === id ? '' : heading));
  const [label, type] = [findColumn(others, 'label'), findColumn(others, 'type')];
  return { hasHeader, headings, id, label, type, side: sideOf(headings[id]) };
}

/** Why the rows may be edges: a second column names nodes of the graph. */
function edgeEvidence(
  rows: Row[],
  { id, label, headings }: ReturnType<typeof findLayout>,
  names: string[],
  isKnown: (id: string) => boolean,
): string | undefined {
  const repeats = rows.length - new Set(cells(rows, id)).size;
  const isRepeated = 10 * repeats > rows.length;
  // Beside ids and their names, such a column is one more attribute.
  if (!isRepeated && headings.length > 2 && label !== undefined) return undefined;
  const column = names.slice(0, MOST_JOINED).findIndex((name, at) => {
    const given = rows.filter(({ fields }) => fields[at]);
    const others = given.filter(({ fields }) => fields[at] !== fields[id]);
    const values = cells(others, at);
    if (2 * others.length < given.length || !most(values, isKnown, 0.6)) return false;
    // Where nodes are numbered, any class or count is the id of one.
    const isChance = most(values, isNumeric) && ['0', '1', '2', '3'].some(isKnown);
    const isPair = namesBothEnds([names[id], name]) || namesEnds(names[id], name, new Set());
    return !isChance || isRepeated || isPair || RELATION.test(name);
  });
  if (column < 0) return undefined;
  const example = quote(cells(rows, column).find(isKnown) ?? '');
  return `${quote(names[column])} names nodes of the graph, such as ${example}${isRepeated ? `, and ids repeat in ${quote(names[id])}` : ''}`;
}

/** In two-mode data a bare id needs a side: that of the heading, of the row's type, or its own. */
function qualify(id: string, hint: string | undefined, { draft }: Reading, sides?: Sides) {
  if (!sides || sides.some((side) => id.startsWith(`${side}:`))) return id;
  if (hint !== undefined && sides.includes(hint)) return `${hint}:${id}`;
  const known = sides.filter((side) => draft.names.find(`${side}:${id}`) !== undefined);
  return known.length === 1 ? `${known[0]}:${id}` : undefined;
}

/** A name for each column, none of them twice. */
function attributeNames(headings: string[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, at) => {
    const name = headings[at] && !taken.has(headings[at]) ? headings[at] : `column ${at + 1}`;
    taken.add(name);
    return name;
  });
}

async function readRows(table: Table, reading: Reading): Promise<Row[]> {
  // Names in a table of one column may hold spaces.
  const single = table.sample[0].fields.length === 1;
  const syntax = single ? { ...table.syntax, separator: '\t' } : table.syntax;
  const rows: Row[] = [];
  let values = 0;
  await forEachRow({ ...table, syntax }, reading, (row) => {
    checkFields(row);
    values += row.fields.length + 3;
    checkCount(values, LIMITS.values, 'attribute value');
    rows.push(row);
  });
  return rows;
}

/** Nodes that no edge names join the draft. */
export async function readNodeTable(table: Table, reading: Reading, sides?: Sides): Promise<void> {
  if (table.sample.length === 0) {
    await forEachRow(table, reading, () => {}); // Meets the fault, if one left the sample empty.
    throw new NearwalkError('empty-input', 'There are no rows.');
  }
  const { notes, draft } = reading;
  const isKnown = (id = '') =>
    [id, ...(sides ?? []).map((side) => `${side}:${id}`)].some(
      (name) => draft.names.find(name) !== undefined,
    );
  const layout = findLayout(table, isKnown, sides);
  const rows = (await readRows(table, reading)).slice(layout.hasHeader ? 1 : 0);
  const names = attributeNames(
    layout.headings,
    rows.reduce((most, row) => Math.max(most, row.fields.length), 0),
  );
  const labels = cells(rows, layout.label ?? -1);
  const classes =
    labels.length > 0 && labels.length >= CLASS_SIZE * Math.max(2, new Set(labels).size);
  const labelColumn = classes ? undefined : layout.label;

  const ids = rows.map(({ line, fields }) => {
    const bare = fields[layout.id];
    if (!bare) throw badInput('the id is missing.', line);
    const type = fields[layout.type ?? -1];
    const id = qualify(bare, layout.side ?? type?.toLowerCase(), reading, sides);
    if (id === undefined) {
      throw badInput(
        `${quote(bare)} could be on either side. Start it with ${sides?.join(': or ')}:`,
        line,
      );
    }
    const isAttribute = (at: number) =>
      at !== layout.id && at !== labelColumn && !(at === 0 && layout.headings[0] === '');
    const attributes = fields.flatMap((value, at): [string, string][] =>
      isAttribute(at) ? [[names[at], value]] : [],
    );
    reading.records.add({ id, label: fields[labelColumn ?? -1], type }, attributes);
    return id;
  });

  const evidence = edgeEvidence(rows.slice(0, JUDGED_ROWS), layout, names, isKnown);
  if (evidence) {
    const message = `The node table looks like a list of edges: ${evidence}. No edges were read from it. To use them, open it as a graph.`;
    notes.push({ code: 'edges-as-nodes', severity: 'warning', message });
  }
  const before = draft.names.count;
  const nodes = new Set(draft.names.add(ids));
  const added = draft.names.count - before;
  const parts = [`The node table has ${plural(rows.length, 'row')}`];
  if (labels.length > 0)
    parts.push(
      `${classes ? 'classes, not names, in' : 'labels from'} ${quote(names[layout.label ?? 0])}`,
    );
  if (!sides && cells(rows, layout.type ?? -1).length > 0)
    parts.push(`types from ${quote(names[layout.type ?? 0])}`);
  if (added > 0) parts.push(`${plural(added, 'node')} without edges`);
  const strange = added === nodes.size && added > 0;
  const message = `${parts.join('; ')}.${strange ? ' None of its ids is in an edge: check that the two files belong together.' : ''}`;
  notes.push({ code: 'node-table', severity: strange ? 'warning' : 'info', message });
  if (nodes.size < ids.length) {
    const message = `In the node table, ${plural(ids.length - nodes.size, 'row')} came with the id of an earlier one, and took its place.`;
    notes.push({ code: 'repeated-nodes', message });
  }
}
