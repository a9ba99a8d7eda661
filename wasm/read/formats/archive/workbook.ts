/** What the sheets of an xlsx workbook share (ECMA-376, part 1): their names, strings and styles. */

import { checkBytes, checkCount, LIMITS } from '../../limits.js';
import type { DraftNote } from '../../notes.js';
import { badInput } from '../../reading.js';
import type { Archive } from '../contract.js';
import { isTrue } from '../text.js';
import { readXml, type XmlElement } from '../xml/xml.js';
import { type Files, plainPath } from './files.js';
import { type Book, sheetAsCsv, textRun } from './sheet.js';

/** By number: those of every locale, then the East Asian and the Thai ones. */
const isBuiltInDate = (format: number) =>
  [
    [14, 17],
    [22, 22],
    [27, 31],
    [36, 36],
    [50, 54],
    [57, 58],
    [71, 74],
    [77, 77],
    [81, 81],
  ].some(([first, last]) => format >= first && format <= last);

/** Quoted text, colours and conditions, and any character after \, _ or *, are no part of a date. */
const isDateCode = (code: string) =>
  /[dy]|mmm/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));

/** Such as 00000 or 000\-00\-0000, with which postcodes and other ids keep their first zeros. */
const isIdCode = (code: string) => /^0(0|\\?-)*0$/.test(code);

async function visit(zip: Files, path: string | undefined, close: (element: XmlElement) => void) {
  const file = zip.get(path ?? '');
  if (!file) return;
  checkBytes(file.bytes, LIMITS.documentBytes, "a workbook's strings or styles");
  await readXml(file.open(), { close });
}

async function readStrings(zip: Files, path?: string): Promise<string[]> {
  const strings: string[] = [];
  let text = '';
  await visit(zip, path, (element) => {
    text += textRun(element);
    if (element.name !== 'si') return;
    checkCount(strings.push(text), LIMITS.values, 'string');
    text = '';
  });
  return strings;
}

/** A date or a padded id is a number whose style shows it as one. */
async function readStyles(zip: Files, path?: string): Promise<Book['styles']> {
  const custom = new Map<number, Book['styles'][number]>();
  const styles: Book['styles'] = [];
  await visit(zip, path, ({ name, attributes: { numFmtId, formatCode: code }, parent }) => {
    const format = Number(numFmtId);
    if (name === 'numFmt' && parent?.name === 'numFmts' && code !== undefined) {
      const digits = isIdCode(code) ? code.replaceAll('\\', '') : undefined;
      custom.set(format, { isDate: isDateCode(code), digits });
    } else if (name === 'xf' && parent?.name === 'cellXfs') {
      styles.push(custom.get(format) ?? { isDate: isBuiltInDate(format) });
    }
  });
  return styles;
}

/** The relationships of a part, or with '' of the whole package (ECMA-376, part 2). */
async function linksOf(zip: Files, part: string) {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const links: { id?: string; kind?: string; path: string }[] = [];
  await visit(
    zip,
    `${folder}_rels/${part.slice(folder.length)}.rels`,
    ({ attributes: { Id, Type, Target = '' } }) => {
      const path = (Target.startsWith('/') ? Target : folder + Target).replace(
        /[^/]+\/\.\.\/|(?<=\/)\.\//g,
        '',
      );
      links.push({ id: Id, kind: Type?.split('/').pop(), path: plainPath(path) });
      checkCount(links.length, LIMITS.archiveFiles, 'part');
    },
  );
  return links;
}

/** Where the list of sheets is, if this is a workbook in XML. */
export async function workbookPath(zip: Files): Promise<string | undefined> {
  const main = (await linksOf(zip, '')).find(({ kind }) => kind === 'officeDocument')?.path;
  return [main, 'xl/workbook.xml'].find(
    (path) => path && /book.*\.xml$/i.test(path) && zip.has(path),
  );
}

export async function openWorkbook(
  zip: Files,
  path: string,
  notes: DraftNote[],
): Promise<Pick<Archive, 'parts' | 'open'> & { hidden: string[] }> {
  const links = await linksOf(zip, path);
  const pathOf = (kind: string) => links.find((link) => link.kind === kind)?.path;

  const sheets: { name: string; path: string; hidden: boolean }[] = [];
  const worksheets = new Map(
    links.filter(({ kind }) => kind === 'worksheet').map((link) => [link.id, link]),
  );
  let from1904 = false;
  await visit(zip, path, ({ name, attributes }) => {
    if (name === 'workbookPr') from1904 = isTrue(attributes.date1904);
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    const link = name === 'sheet' && worksheets.get(id);
    const hidden = /hidden/i.test(attributes.state ?? '');
    if (link) sheets.push({ name: attributes.name ?? '', path: link.path, hidden });
    checkCount(sheets.length, LIMITS.archiveFiles, 'part');
  });
  const book: Book = {
    strings: await readStrings(zip, pathOf('sharedStrings')),
    styles: await readStyles(zip, pathOf('styles')),
    from1904,
  };
  return {
    parts: sheets.sort((a, b) => Number(a.hidden) - Number(b.hidden)).map(({ name }) => name),
    hidden: sheets.filter(({ hidden }) => hidden).map(({ name }) => name),
    open(part) {
      const file = zip.get(sheets.find(({ name }) => name === part)?.path ?? '');
      if (!file) throw badInput('The workbook is damaged: a sheet is missing. Save it again.');
      return sheetAsCsv(file.open(), book, notes);
    },
  };
}
