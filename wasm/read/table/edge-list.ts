/** Reads a table with an edge in each row: the guesses are made here, and the rows read in the core. */

import type { Findings, Layout } from '../../binding/reading/draft.js';
import type { Occurrences } from '../../binding/reading/rows.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import { checkUnpacking } from '../limits.js';
import { checkSize, type Declared, type Reading } from '../reading.js';
import { type Sides, sidePrefixes, UNNAMED_SIDES } from '../sides.js';
import { sniffLayout } from './columns/layout.js';
import { joinFix } from './columns/role-notes.js';
import { idsOf } from './dialect.js';
import { namesTwoModes, sideNames } from './headings.js';
import { looksLikeNodeTable } from './node-table.js';
import { feedRows, type Table, type TableReading } from './table.js';

/** What the comments of SNAP and KONECT say, above the first row. */
function readPreamble({ preamble }: Table) {
  const text = preamble.join('\n');
  const [, konect, weights] = /^%[ \t]*(sym|asym|bip)\b[ \t]*(\w*)/m.exec(text) ?? [];
  return {
    directed: konect === 'asym' || /^[#%]\s*directed( graph| network|,|\s*$)/im.test(text),
    undirected: konect === 'sym' || /^[#%]\s*undirected\b/im.test(text),
    twoMode: konect === 'bip',
    unweighted: weights === 'unweighted',
  };
}

function findSides({ options }: Reading, declared: boolean, ends: string[]): Sides | undefined {
  const twoMode = options.twoMode ?? (declared || namesTwoModes(...ends));
  return twoMode ? (sideNames(...ends) ?? UNNAMED_SIDES) : undefined;
}

function noteComments({ notes }: Reading, { count, line }: Occurrences): void {
  if (count === 0) return;
  const message = `Skipped ${plural(count, 'comment line')} among the rows. Quote a name that starts with #, % or //.`;
  notes.push({ code: 'comments', message, line });
}

/** Rows such as "#ai,ann" look like comments, and above the first row the core does not count them. */
function rowsAmongComments({ preamble, syntax, sample }: Table): Occurrences {
  const ids = idsOf(sample);
  const isRow = (text: string) => {
    const fields = text.trim().split(syntax.separator === ' ' ? /\s+/ : syntax.separator);
    return (
      /^#[^\s#]/.test(text) && fields.length === sample[0]?.fields.length && ids.has(fields[1])
    );
  };
  return { count: preamble.filter(isRow).length, line: preamble.findIndex(isRow) + 1 };
}

function noteIncompleteRows({ sample }: Table, layout: Layout, reading: Reading): void {
  const { draft, options, notes, settled } = reading;
  const {
    incompleteRows: { count, line },
    markedRows,
  } = draft.findings;
  if (count === 0) return;
  const { source, target, missing = [] } = layout;
  const ids = sample.flatMap(({ fields }) => [fields[source], fields[target]]);
  const seen = ids.find((id) => missing.includes(id));
  const word = quote(seen ?? missing[0] ?? '');
  const isMarked = markedRows.count > 0;
  const doubt = ` A cell such as ${word} was taken to have no value. If it is a name, give an empty list as "missing".`;
  notes.push({
    code: 'incomplete-rows',
    severity: options.incomplete === 'skip' ? 'info' : 'warning',
    message: `Skipped ${plural(count, 'incomplete row')}.${isMarked ? doubt : ''}`,
    line,
    fixes: isMarked
      ? [
          {
            title: seen ? `Read ${word} as a name` : 'Read such cells as names',
            options: { missing: [] },
          },
        ]
      : [],
  });
  Object.assign(settled, { incomplete: 'skip' }, isMarked && { missing });
}

function keepLabels({ draft, records }: Reading): void {
  for (const [node, label] of draft.labels.entries())
    records.add({ id: draft.names.id(node), label });
}

function noteOddRows(
  { notes, draft }: Reading,
  { dates }: Layout,
  ends: string[],
  prefixes: string[],
): void {
  const { wideRows, missingTimes } = draft.findings;
  if (wideRows.count > 0) {
    const message = `Ignored the extra fields of ${plural(wideRows.count, 'row')}. Quote a name that holds the separator.`;
    notes.push({ code: 'extra-fields', message, line: wideRows.line });
  }
  if (missingTimes.count > 0) {
    const message = `Found no time in ${plural(missingTimes.count, 'row')}. Write a number, or a date such as 2024-03-01.`;
    const other = dates === 'day-first' ? 'month' : 'day';
    const fixes = dates && [
      { title: `Put the ${other} first`, options: { dates: `${other}-first` as const } },
    ];
    notes.push({ code: 'missing-times', message, line: missingTimes.line, fixes });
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
  const plan = sniffLayout(table, reading, preamble.unweighted);
  const { layout, headings, roles } = plan;
  const ends = [headings[layout.source], headings[layout.target]];
  const sides = findSides(reading, preamble.twoMode, ends);
  reading.settled.twoMode = sides !== undefined;
  const holdsNodes = !roles?.isPooled && looksLikeNodeTable(table, reading.options);
  return { ...plan, preamble, ends, sides, holdsNodes };
}

async function read(table: Table, reading: Reading): Promise<Declared> {
  const { draft, options } = reading;
  const { preamble, layout, headings, roles, ends, sides, holdsNodes } = planEdgeList(
    table,
    reading,
  );
  if (holdsNodes) {
    const message = `This looks like a table of nodes, with the columns ${table.sample[0].fields.slice(0, 4).map(quote).join(', ')}. Open it together with the edges, or say which columns are source and target.`;
    const fixes = roles && [roles.ends, ...roles.rivals].map((pair) => joinFix(pair, options));
    throw new NearwalkError('bad-input', message, { fixes });
  }
  const prefixes = sidePrefixes(sides);
  const comments = await feedRows(table, reading, (rows) => {
    draft.read(rows, layout, prefixes);
    const { count } = draft.findings.edges;
    checkSize(draft, count);
    // Cells that are split can give far more edges than rows.
    checkUnpacking(reading.expansion.given, count * 'a b\n'.length);
  });
  const above = rowsAmongComments(table);
  noteComments(
    reading,
    above.count > 0 ? { ...above, count: above.count + comments.count } : comments,
  );
  noteIncompleteRows(table, layout, reading);
  noteOddRows(reading, layout, ends, prefixes);
  keepLabels(reading);

  const { findings } = draft;
  const byComment = preamble.directed ? 'a comment in the file says so' : undefined;
  return {
    listed: findings.edges.count,
    zeroWeights: findings.zeroWeights,
    missingWeights: findings.missingWeights,
    negativeWeights: findings.negativeWeights,
    weightName: layout.keys?.weight ?? headings[layout.weight ?? -1],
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
