/** Settles the layout of an edge list from its first rows, and says what it guessed. */

import type { Layout } from '../../../binding/reading/draft.js';
import { NearwalkError } from '../../../contract/errors.js';
import { quote } from '../../../contract/wording/names.js';
import type { Reading } from '../../reading.js';
import { cells, cut, isNumeric } from '../dialect.js';
import { findHeader, noteHeader } from '../header.js';
import { findColumn } from '../headings.js';
import type { Table } from '../table.js';
import { findDateOrder, findDecimalMark, findMissing, findSplit } from './notation.js';
import { roleNotes } from './role-notes.js';
import { type Columns, findRoles, type Roles } from './roles.js';

type Places = Omit<Layout, 'width' | 'firstLine' | 'decimalMark'>;

/** Values take more rows to judge than a separator does. */
const JUDGED_ROWS = 1000;

/** NetworkX's third column stands for as many as its dictionaries have keys. */
function dictionaryRoles({ sample }: Table, { options, notes, settled }: Reading): Places {
  const found = cells(sample, 2).flatMap((text) => [...text.matchAll(/['"]([^'"]+)['"]:/g)]);
  const names = [...new Set(found.map(([, key]) => key))];
  const [weight, time] = (['weight', 'time'] as const).map((role) => {
    const wanted = options.columns?.[role];
    const length = role === 'weight' && options.distances ? findColumn(names, 'length') : undefined;
    if (typeof wanted !== 'string') return names[length ?? findColumn(names, role) ?? -1];
    if (names.includes(wanted)) return wanted;
    throw new NearwalkError('bad-option', `Edges have no attribute ${quote(wanted)}.`);
  });
  const weighted = options.weighted !== false;
  if (weighted && weight)
    notes.push({ code: 'weights', message: `Weights come from ${quote(weight)}.` });
  if (time) notes.push({ code: 'times', message: `Times come from ${quote(time)}.` });
  const source = options.columns?.source === 1 ? 1 : 0;
  const named = weighted && weight;
  settled.columns = { ...options.columns, source, ...(named && { weight }) };
  const keys = { weight: weight ?? 'weight', time };
  return {
    source,
    target: 1 - source,
    weight: weighted ? 2 : undefined,
    time: time ? 2 : undefined,
    keys,
  };
}

function noteRaggedRows({ headings, body }: Columns, { spare }: Roles, { notes }: Reading): void {
  const odd = body.find(({ fields }) => fields.length !== body[0].fields.length);
  if (headings.length > 0 || !odd || spare.columns.length === 0) return;
  const message =
    'Rows differ in length, and each gave one edge. Quote names that hold the separator, or read the rows as lists of neighbours.';
  const fixes = [
    { title: 'Read lists of neighbours', options: { format: 'adjacency-list' as const } },
  ];
  notes.push({ code: 'ragged-rows', message, line: odd.line, fixes });
}

function placesOf(roles: Roles, { options, settled }: Reading): Places {
  const [source, target] = roles.ends.map(({ at }) => at);
  const weight = roles.weight?.at;
  // A time that is named changes how edges are held out, so a guessed one stays a guess.
  settled.columns = { ...options.columns, source, target, ...(roles.weight && { weight }) };
  settled.weighted = weight !== undefined;
  const labels = roles.labels.some(Boolean) ? roles.labels.map((label) => label?.at) : undefined;
  return { source, target, weight, time: roles.time?.at, labels, ...roles.direction };
}

/** Two columns of numbers leave nothing to judge, and are what the largest files are made of. */
function withMoreRows(table: Table, { draft }: Reading): Table {
  const { sample, content, syntax } = table;
  const isPlain = sample.every(({ fields }) => fields.length === 2 && fields.every(isNumeric));
  return isPlain ? table : { ...table, ...cut(draft.core, content, syntax, JUDGED_ROWS) };
}

/** `unweighted` tells that the file says it has no weights. */
export function sniffLayout(given: Table, reading: Reading, unweighted: boolean) {
  const { options, notes, settled } = reading;
  const table = withMoreRows(given, reading);
  const { sample, syntax, content } = table;
  const headed = findHeader(table, options);
  const { headings, hasHeader, body } = headed;
  const width = Math.max(
    2,
    headings.length || Math.max(0, ...body.map((row) => row.fields.length)),
  );
  if (options.header === undefined) notes.push(...noteHeader(sample, headed));
  settled.header = hasHeader;

  const columns = { ...headed, width, isWhole: content.complete && sample.length < JUDGED_ROWS };
  const roles = syntax.dictionaries ? undefined : findRoles(columns, reading, unweighted);
  if (roles) {
    notes.push(...roleNotes(roles, options, !unweighted && options.weighted === undefined));
    noteRaggedRows(columns, roles, reading);
  }
  const places = roles ? placesOf(roles, reading) : dictionaryRoles(table, reading);
  const ends = [places.source, places.target];
  const layout: Layout = {
    ...places,
    width,
    firstLine: hasHeader ? sample[0].line + 1 : 1,
    negatives: options.negatives,
    incomplete: options.incomplete,
    missing: findMissing(body, ends, reading),
    split: findSplit(
      ends.flatMap((end) => cells(body, end)),
      reading,
    ),
    dates: findDateOrder(roles?.time?.values ?? [], reading),
    ...(roles?.weight
      ? findDecimalMark(roles.weight.values, syntax.separator, reading)
      : { decimalMark: '.' }),
  };
  return { layout, headings, hasHeader, roles };
}
