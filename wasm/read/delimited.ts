/** Reads a delimited edge list: the guesses are made here, and the rows are read in the core. */
import { plural } from '../api/wording.js';
import type { Findings, Layout } from '../core/draft.js';
import { Rows, type Tally } from '../core/rows.js';
import { sniffLayout } from './columns.js';
import type { Content } from './content.js';
import { type Dialect, SEPARATORS, sniffDialect } from './dialect.js';
import { namesTwoModes, sideNames } from './headings.js';
import { type Declared, type Reading, type Sides, sidePrefixes, UNNAMED_SIDES } from './reading.js';

/** What the comments of SNAP and KONECT say, above the first row. */
function readPreamble({ head }: Content, { sample }: Dialect) {
  const lines = new TextDecoder().decode(head).split(/\r\n?|\n/, sample[0]?.line ?? 0);
  const text = lines.slice(0, -1).join('\n');
  const [, konect, weights] = /^%[ \t]*(sym|asym|bip)\b[ \t]*(\w*)/m.exec(text) ?? [];
  return {
    directed: konect === 'asym' || /^#\s*directed graph/im.test(text),
    undirected: konect === 'sym' || /^#\s*undirected graph/im.test(text),
    twoMode: konect === 'bip',
    unweighted: weights === 'unweighted',
  };
}

/** 1,500 could be either, so only semicolons, or a comma that cannot mark thousands, decide it. */
function hasDecimalCommas({ separator, sample }: Dialect, { weight }: Layout): boolean {
  if (weight === undefined) return false;
  const values = sample.map(({ fields }) => fields[weight] ?? '');
  if (values.some((value) => /\.\d/.test(value))) return false;
  return separator === ';' || values.some((value) => /^(0,\d+|\d+,(\d\d?|\d{4,}))$/.test(value));
}

function findSides({ options }: Reading, declared: boolean, ends: string[]): Sides | undefined {
  const twoMode = options.twoMode ?? (declared || namesTwoModes(...ends));
  return twoMode ? (sideNames(...ends) ?? UNNAMED_SIDES) : undefined;
}

function noteOddRows({ notes }: Reading, comments: Tally, wide: Tally): void {
  if (comments.count > 0) {
    const message = `Skipped ${plural(comments.count, 'comment line')} among the rows. Quote a name that starts with #, % or //.`;
    notes.push({ code: 'comments', message, line: comments.line });
  }
  if (wide.count > 0) {
    const message = `Ignored the extra fields of ${plural(wide.count, 'row')}. Quote a name that holds the separator.`;
    notes.push({ code: 'extra-fields', message, line: wide.line });
  }
}

function directionOfRows({ directedRows, undirectedRows }: Findings): string | undefined {
  if (directedRows.count === 0) return undefined;
  const mixed = ` for ${plural(directedRows.count, 'row')}; the others give an arc each way`;
  return `the Type column says so${undirectedRows.count > 0 ? mixed : ''}`;
}

export async function readDelimited(content: Content, reading: Reading): Promise<Declared> {
  const { draft, options, notes } = reading;
  const dialect = sniffDialect(draft.core, content, options.separator);
  if (!options.separator) {
    const message = `Fields are separated by ${SEPARATORS[dialect.separator]}.`;
    notes.push({ code: 'separator', message });
  }
  const preamble = readPreamble(content, dialect);
  const { layout, headings } = sniffLayout(dialect.sample, reading, preamble.unweighted);
  if (hasDecimalCommas(dialect, layout)) {
    layout.decimalMark = ',';
    notes.push({ code: 'decimal-comma', message: 'A comma in a weight is its decimal mark.' });
  }
  const ends = [headings[layout.source], headings[layout.target]];
  const sides = findSides(reading, preamble.twoMode, ends);
  if (layout.weight !== undefined) draft.weigh();

  const rows = new Rows(draft.core, dialect.separator);
  const take = (chunk: Uint8Array, last: boolean) => {
    rows.feed(chunk, last);
    draft.read(rows, layout, sidePrefixes(sides));
  };
  try {
    for await (const chunk of content.chunks) take(chunk, false);
    take(new Uint8Array(), true);
    noteOddRows(reading, rows.comments, draft.findings.wideRows);
  } finally {
    rows.free();
  }

  const { findings } = draft;
  const byComment = preamble.directed ? 'a comment in the file says so' : undefined;
  return {
    listed: findings.edges.count,
    zeroWeights: findings.zeroWeights,
    missingWeights: findings.missingWeights,
    weighted: layout.weight !== undefined,
    directedBecause: layout.direction === undefined ? byComment : directionOfRows(findings),
    undirected: preamble.undirected || layout.direction !== undefined,
    sides,
  };
}
