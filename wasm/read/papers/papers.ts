/** Reads a table with a paper in each row, as in section 7.2 of Sarkar's thesis. */

import { weighPapers } from '../../binding/apps/papers.js';
import type { CoreGraph } from '../../binding/graph.js';
import type { Row } from '../../binding/reading/rows.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import { badInput, checkSize, type Declared, noneDeclared, type Reading } from '../reading.js';
import { namesBothEnds } from '../table/header.js';
import { checkFields, forEachRow, type Table, type TableReading } from '../table/table.js';
import { findPaperColumns, type PaperColumns, splitAuthors, splitCitations } from './columns.js';
import { linkPapers, MOST_PAPERS_OF_A_WORD, type Paper } from './links.js';
import { wordsOf } from './words.js';

/** Other columns are attributes of the paper, but for prose such as an abstract. */
const LONGEST_ATTRIBUTE = 200;

function columnsOf({ sample }: Table): PaperColumns {
  return findPaperColumns(sample[0]?.fields ?? []);
}

function paperOf({ fields }: Row, columns: PaperColumns, number: number): Paper {
  const cell = (column = -1) => (fields[column] ?? '').replace(/\s+/g, ' ').trim();
  const title = cell(columns.title);
  return {
    key: cell(columns.id) || `#${number}`.slice(columns.id === undefined ? 1 : 0),
    aliases: [cell(columns.doi), title].filter(Boolean),
    title,
    words: wordsOf(title),
    authors: splitAuthors(cell(columns.authors)),
    cites: splitCitations(cell(columns.cites)),
  };
}

async function readPapers(table: Table, reading: Reading): Promise<Declared> {
  const { options, notes, records, draft } = reading;
  const [header] = table.sample;
  const columns = columnsOf(table);
  if (columns.title === undefined || columns.authors === undefined) {
    throw badInput('a table of papers needs the headings "title" and "authors".', header?.line);
  }
  if (options.directed === false || options.weighted === false) {
    const message = 'A graph of papers is directed and weighted, and cannot be read otherwise.';
    throw new NearwalkError('bad-option', message);
  }

  const papers = new Map<string, Paper>();
  let rows = 0;
  await forEachRow(table, reading, (row) => {
    if (row.line === header.line) return;
    checkFields(row);
    const paper = paperOf(row, columns, ++rows);
    if (papers.has(paper.key) || (!paper.title && paper.authors.length === 0)) return;
    papers.set(paper.key, paper);
    const attributes = row.fields.flatMap((value, at): [string, string][] => {
      const name = header.fields[at];
      const isUsed = [columns.title, columns.authors, columns.cites].includes(at);
      return name && !isUsed && !/^abstract$/i.test(name) && value.length <= LONGEST_ATTRIBUTE
        ? [[name, value]]
        : [];
    });
    attributes.push(['authors', paper.authors.join('; ')]);
    records.add({ id: `paper:${paper.key}`, label: paper.title, type: 'paper' }, attributes);
  });
  if (papers.size === 0) throw new NearwalkError('empty-input', 'This table lists no papers.');

  const counts = linkPapers([...papers.values()], reading);
  checkSize(draft, counts.links);
  const from = (column = 0) => `from ${quote(header.fields[column])}`;
  const parts = [
    `${plural(counts.words, 'word')} ${from(columns.title)}`,
    `${plural(counts.authors, 'author')} ${from(columns.authors)}`,
    ...(columns.cites === undefined
      ? []
      : [`${plural(counts.citations, 'citation')} ${from(columns.cites)}`]),
  ];
  notes.push({
    code: 'papers',
    message: `A table of ${plural(papers.size, 'paper')}, linked to ${parts.join(', ')}.`,
  });
  if (counts.common.length > 0) {
    const message = `Left out ${plural(counts.common.length, 'word')} found in more than ${plural(MOST_PAPERS_OF_A_WORD, 'title')}, such as ${quote(counts.common[0])}.`;
    notes.push({ code: 'common-words', message });
  }
  if (counts.unknownCitations > 0) {
    const message = `Left out ${plural(counts.unknownCitations, 'citation')} of papers that are not in the table.`;
    notes.push({ code: 'unknown-citations', message });
  }
  if (rows > papers.size) {
    const message = `Skipped ${plural(rows - papers.size, 'row')} with the id of an earlier one, or with neither title nor author.`;
    notes.push({ code: 'skipped-papers', severity: 'warning', message });
  }
  return {
    ...noneDeclared(),
    listed: counts.links,
    weighted: true,
    papers: true,
    directedBecause: 'papers and their words weigh each other differently',
  };
}

/** The graph that the links stand for. It frees them. */
export function finishPapers(links: CoreGraph, types: string[]): CoreGraph {
  const graph = weighPapers(links, types);
  links.free();
  return graph;
}

export const papers: TableReading = {
  name: 'papers',
  fits(table, { format, columns, twoMode, header }) {
    if (format === 'papers' || format === 'delimited' || format === 'matrix')
      return format === 'papers';
    if (columns?.source !== undefined || columns?.target !== undefined) return false;
    if (twoMode || header === false) return false;
    const { title, authors } = columnsOf(table);
    return title !== undefined && authors !== undefined && !namesBothEnds(table.sample[0].fields);
  },
  read: readPapers,
};
