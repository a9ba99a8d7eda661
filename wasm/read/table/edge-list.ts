/** Reads a table with an edge in each row: the guesses are made here, and the rows read in the core. */

import type { Findings, Layout } from '../../binding/reading/draft.js';
import type { Occurrences } from '../../binding/reading/rows.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import { checkSize, type Declared, type Reading } from '../reading.js';
import type { Sides } from '../sides.js';
import { sidePrefixes, UNNAMED_SIDES } from '../sides.js';
import { sniffLayout } from './columns.js';
import { cells } from './dialect.js';
import { namesTwoModes, sideNames } from './headings.js';
import { looksLikeNodeTable } from './node-table.js';
import type { TableReading } from './table.js';
import { feedRows, type Table } from './table.js';

/** What the comments of SNAP and KONECT say, above the first row. */
function readPreamble({ preamble }: Table) {
  const text = preamble.join('\n');
  const [, konect, weights] = /^%[ \t]*(sym|asym|bip)\b[ \t]*(\w*)/m.exec(text) ?? [];
  return {
    directed: konect === 'asym' || /^#\s*directed graph/im.test(text),
    undirected: konect === 'sym' || /^#\s*undirected graph/im.test(text),
    twoMode: konect === 'bip',
    unweighted: weights === 'unweighted',
  };
}

/** 1,500 could be either, so only semicolons, or a comma that cannot mark thousands, decide it. */
function sniffDecimalMark({ syntax, sample }: Table, { weight }: Layout, { notes }: Reading) {
  if (weight === undefined || syntax.dictionaries) return '.';
  const values = cells(sample, weight);
  const points = values.filter((value) => /\.\d/.test(value));
  const semicolons = syntax.separator === ';';
  if (points.length > 0) {
    if (semicolons && points.every((value) => /^[1-9]\d{0,2}\.\d{3}$/.test(value))) {
      const message = `The point in the weight ${quote(points[0])} was taken as its decimal mark. If it marks thousands, remove it.`;
      notes.push({ code: 'ambiguous-weights', message });
    }
    return '.';
  }
  if (!semicolons && !values.some((value) => /^(0,\d+|\d+,(\d\d?|\d{4,}))$/.test(value)))
    return '.';
  notes.push({ code: 'decimal-comma', message: 'A comma in a weight is its decimal mark.' });
  return ',';
}

function findSides({ options }: Reading, declared: boolean, ends: string[]): Sides | undefined {
  const twoMode = options.twoMode ?? (declared || namesTwoModes(...ends));
  return twoMode ? (sideNames(...ends) ?? UNNAMED_SIDES) : undefined;
}

export function noteComments({ notes }: Reading, { count, line }: Occurrences): void {
  if (count === 0) return;
  const message = `Skipped ${plural(count, 'comment line')} among the rows. Quote a name that starts with #, % or //.`;
  notes.push({ code: 'comments', message, line });
}

function noteOddRows({ notes, draft }: Reading, ends: string[], prefixes: string[]): void {
  const { wideRows, missingTimes } = draft.findings;
  if (wideRows.count > 0) {
    const message = `Ignored the extra fields of ${plural(wideRows.count, 'row')}. Quote a name that holds the separator.`;
    notes.push({ code: 'extra-fields', message, line: wideRows.line });
  }
  if (missingTimes.count > 0) {
    const message = `Found no time in ${plural(missingTimes.count, 'row')}. Write a number, or a date that starts with its year.`;
    notes.push({ code: 'missing-times', message, line: missingTimes.line });
  }
  if (ends.every((name, end) => name && draft.names.find(prefixes[end] + name) !== undefined)) {
    const message = `${ends.map(quote).join(' and ')} are nodes too. If the header comes again further down, remove it there.`;
    notes.push({ code: 'repeated-header', message });
  }
}

function directionOfRows({ directedRows, undirectedRows }: Findings): string | undefined {
  if (directedRows.count === 0) return undefined;
  const mixed = ` for ${plural(directedRows.count, 'row')}; the others give an arc each way`;
  return `the Type column says so${undirectedRows.count > 0 ? mixed : ''}`;
}

/** Every guess about an edge list, with a note on each. */
export function planEdgeList(table: Table, reading: Reading) {
  const preamble = readPreamble(table);
  const { layout, headings, hasHeader } = sniffLayout(table, reading, preamble.unweighted);
  layout.decimalMark = sniffDecimalMark(table, layout, reading);
  const ends = [headings[layout.source], headings[layout.target]];
  return {
    preamble,
    layout,
    headings,
    hasHeader,
    ends,
    sides: findSides(reading, preamble.twoMode, ends),
  };
}

async function read(table: Table, reading: Reading): Promise<Declared> {
  const { draft, options } = reading;
  if (looksLikeNodeTable(table, options)) {
    const message = `This looks like a table of nodes, with the columns ${table.sample[0].fields.slice(0, 4).map(quote).join(', ')}. Open it together with the edges, or say which columns are source and target.`;
    throw new NearwalkError('bad-input', message);
  }
  const { preamble, layout, ends, sides } = planEdgeList(table, reading);
  const prefixes = sidePrefixes(sides);
  const comments = await feedRows(table, reading, (rows) => {
    draft.read(rows, layout, prefixes);
    checkSize(draft, draft.findings.edges.count);
  });
  noteComments(reading, comments);
  noteOddRows(reading, ends, prefixes);

  const { findings } = draft;
  const byComment = preamble.directed ? 'a comment in the file says so' : undefined;
  return {
    listed: findings.edges.count,
    zeroWeights: findings.zeroWeights,
    missingWeights: findings.missingWeights,
    negativeWeights: { count: 0 },
    weighted: layout.weight !== undefined && findings.missingWeights.count < findings.edges.count,
    directedBecause: layout.direction === undefined ? byComment : directionOfRows(findings),
    undirected: preamble.undirected || layout.direction !== undefined,
    firstEdge: [layout.source, layout.target].map(
      (at, end) => prefixes[end] + table.sample[0]?.fields[at],
    ),
    sides,
  };
}

export const edgeList: TableReading = { name: 'edges', fits: () => true, read };
