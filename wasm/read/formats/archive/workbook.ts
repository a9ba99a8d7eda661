/** What the sheets of an xlsx workbook share (ECMA-376, part 1): their names, strings and styles. */
import { checkBytes, checkCount, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import type { Archive } from '../contract.js';
import { readXml, type XmlElement } from '../xml/xml.js';
import { type Book, sheetAsCsv, textRun } from './sheet.js';
import type { Zip } from './zip.js';

const isBuiltInDate = (format: number) => (format >= 14 && format <= 17) || format === 22;
const isDateCode = (code = '') => /[dy]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));

async function visit(zip: Zip, path: string | undefined, close: (element: XmlElement) => void) {
  const file = zip.get(path ?? '');
  if (!file) return;
  checkBytes(file.bytes, LIMITS.documentBytes, "a workbook's strings or styles");
  await readXml(file.open(), { close });
}

async function readStrings(zip: Zip, path?: string): Promise<string[]> {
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

/** A date is a number whose style shows it as one. */
async function readDateStyles(zip: Zip, path?: string): Promise<boolean[]> {
  const codes = new Map<number, string | undefined>();
  const dates: boolean[] = [];
  await visit(zip, path, ({ name, attributes, parent }) => {
    const format = Number(attributes.numFmtId);
    if (name === 'numFmt' && parent?.name === 'numFmts') codes.set(format, attributes.formatCode);
    if (name === 'xf' && parent?.name === 'cellXfs') {
      dates.push(isBuiltInDate(format) || isDateCode(codes.get(format)));
    }
  });
  return dates;
}

export async function openWorkbook(zip: Zip): Promise<Pick<Archive, 'parts' | 'open'>> {
  const links: { id?: string; kind?: string; path: string }[] = [];
  await visit(zip, 'xl/_rels/workbook.xml.rels', ({ attributes: { Id, Type, Target } }) => {
    const path = Target?.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
    links.push({ id: Id, kind: Type?.split('/').pop(), path });
  });
  const pathOf = (kind: string) => links.find((link) => link.kind === kind)?.path;

  const sheets: { name: string; path: string; hidden: boolean }[] = [];
  let from1904 = false;
  await visit(zip, 'xl/workbook.xml', ({ name, attributes }) => {
    if (name === 'workbookPr') from1904 = /^(1|true)$/.test(attributes.date1904 ?? '');
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    const link =
      name === 'sheet' && links.find((link) => link.id === id && link.kind === 'worksheet');
    const hidden = /hidden/i.test(attributes.state ?? '');
    if (link) sheets.push({ name: attributes.name ?? '', path: link.path, hidden });
  });
  const book: Book = {
    strings: await readStrings(zip, pathOf('sharedStrings')),
    dateStyles: await readDateStyles(zip, pathOf('styles')),
    from1904,
  };
  return {
    parts: sheets.sort((a, b) => Number(a.hidden) - Number(b.hidden)).map(({ name }) => name),
    open(part) {
      const file = zip.get(sheets.find(({ name }) => name === part)?.path ?? '');
      if (!file) throw badInput('The workbook is damaged: a sheet is missing. Save it again.');
      return sheetAsCsv(file.open(), book);
    },
  };
}
