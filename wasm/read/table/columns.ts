/** Settles the layout of an edge list from its first rows, and says what it guessed. */

import type { Layout } from '../../binding/reading/draft.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import type { Reading } from '../reading.js';
import { cells, isNumeric } from './dialect.js';
import { findHeader } from './header.js';
import { findColumn, namesTwoModes } from './headings.js';
import { type Columns, findRoles, holdsNumbers } from './roles.js';
import type { Table } from './table.js';

const LISTED_COLUMNS = 8;

type Roles = Omit<Layout, 'width' | 'firstLine' | 'decimalMark'>;

/** NetworkX's third column stands for as many as its dictionaries have keys. */
function dictionaryRoles({ sample }: Table, { options, notes }: Reading): Roles {
  const found = cells(sample, 2).flatMap((text) => [...text.matchAll(/['"]([^'"]+)['"]:/g)]);
  const names = [...new Set(found.map(([, key]) => key))];
  const [weight, time] = (['weight', 'time'] as const).map((role) => {
    const wanted = options.columns?.[role];
    if (typeof wanted !== 'string') return names[findColumn(names, role) ?? -1];
    if (names.includes(wanted)) return wanted;
    throw new NearwalkError('bad-option', `Edges have no attribute ${quote(wanted)}.`);
  });
  const weighted = options.weighted !== false;
  if (weighted && weight)
    notes.push({ code: 'weights', message: `Weights come from ${quote(weight)}.` });
  if (time) notes.push({ code: 'times', message: `Times come from ${quote(time)}.` });
  const source = options.columns?.source === 1 ? 1 : 0;
  const keys = { weight: weight ?? 'weight', time };
  return {
    source,
    target: 1 - source,
    weight: weighted ? 2 : undefined,
    time: time ? 2 : undefined,
    keys,
  };
}

function columnRoles(table: Columns, reading: Reading, unweighted: boolean): Roles {
  const { notes, options } = reading;
  const { headings, body, width } = table;
  const { roles, named, unused } = findRoles(table, reading, unweighted);
  const name = (at: number) => (headings[at] ? quote(headings[at]) : `column ${at + 1}`);
  const level = (doubt: boolean) => (doubt ? 'warning' : 'info');
  const known = named || namesTwoModes(headings[roles.source], headings[roles.target]);
  const hasText = unused.some((at) => !holdsNumbers(cells(body, at)) && cells(body, at).length > 0);
  const ends = [headings[roles.source] ?? '', headings[roles.target] ?? ''];
  const misplaced = !known && findColumn(ends, 'weight') !== undefined;
  if (headings.length > 0 || width > 2) {
    const message = `Edges join ${name(roles.source)} to ${name(roles.target)}.`;
    notes.push({ code: 'columns', severity: level((!known && hasText) || misplaced), message });
  }
  if (roles.weight !== undefined) {
    notes.push({ code: 'weights', message: `Weights come from ${name(roles.weight)}.` });
  }
  if (roles.time !== undefined) {
    notes.push({ code: 'times', message: `Times come from ${name(roles.time)}.` });
  }
  if (unused.length > 0) {
    const list = unused.slice(0, LISTED_COLUMNS).map(name).join(', ');
    const settled = roles.weight !== undefined || options.weighted === false || unweighted;
    const numbers = settled
      ? undefined
      : unused.find((at) => !/id$/i.test(headings[at] ?? '') && holdsNumbers(cells(body, at)));
    const hint =
      numbers === undefined ? '' : ` If ${name(numbers)} holds weights, choose it as their column.`;
    const message = `Not used: ${list}${unused.length > LISTED_COLUMNS ? ' and more' : ''}.${hint}`;
    notes.push({ code: 'unused-columns', severity: level(hint !== ''), message });
  }
  const odd = body.find(({ fields }) => fields.length !== body[0].fields.length);
  if (headings.length === 0 && odd && unused.length > 0) {
    const message = `Rows differ in length, and each gave one edge. Quote names that hold the separator, and give lists of neighbours a row for each.`;
    notes.push({ code: 'ragged-rows', message, line: odd.line });
  }
  return roles;
}

/** `unweighted` tells that the file says it has no weights. */
export function sniffLayout(table: Table, reading: Reading, unweighted: boolean) {
  const { options, notes } = reading;
  const [first] = table.sample;
  const headed = findHeader(table, options);
  const { headings, hasHeader, body } = headed;
  const width = Math.max(
    2,
    headings.length || Math.max(0, ...body.map((row) => row.fields.length)),
  );
  if (hasHeader && options.header === undefined) {
    notes.push({ code: 'header', message: `Line ${first.line} is a header.`, line: first.line });
  } else if (options.header === undefined && first?.fields.every((field) => !isNumeric(field))) {
    const message = `Line ${first.line} is an edge, not a header.`;
    notes.push({ code: 'no-header', message, line: first.line });
  }
  const roles = table.syntax.dictionaries
    ? dictionaryRoles(table, reading)
    : columnRoles({ ...headed, width }, reading, unweighted);
  const firstLine = hasHeader ? first.line + 1 : 1;
  const layout: Layout = { ...roles, width, firstLine, decimalMark: '.' };
  return { layout, headings, hasHeader };
}
