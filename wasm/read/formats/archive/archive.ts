/** Chooses what to read in a zip or a workbook. */
import { NearwalkError } from '../../../contract/errors.js';
import { quote } from '../../../contract/wording/names.js';
import type { Archive, Formats } from '../contract.js';
import { openWorkbook } from './workbook.js';
import { openZip, type Zip } from './zip.js';

const LISTED = 8;

const SYSTEM_FILES = /(^|\/)(__MACOSX\/|\.)/;
const PROSE =
  /^(read ?me|licen[cs]e|about|notes?|meta|info)\b|\.(md|pdf|html?|png|jpe?g|py|r|bib)$/i;
const NODES = /(^|[^a-z])(nodes?|vertices|elements)(list)?([^a-z]|$)/i;
/** The surest sign comes first. */
const EDGES = [
  /(^|[^a-z])edge(s|list)?([^a-z]|$)|^out\./i,
  /\.(graphml|gexf|gml|net|sif|dot|gv|cites)$|^ratings/i,
  /(^|[^a-z])(links|ties|connections|relations(hips)?)([^a-z]|$)/i,
];

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

function listOf(names: string[]): string {
  return names.slice(0, LISTED).map(quote).join(', ') + (names.length > LISTED ? ' and more' : '');
}

/** The largest first. */
function filesOf(zip: Zip): Pick<Archive, 'parts' | 'open'> {
  const files = [...zip].filter(([name]) => !SYSTEM_FILES.test(name));
  return {
    parts: files.sort(([, a], [, b]) => b.bytes - a.bytes).map(([name]) => name),
    async *open(name) {
      yield* zip.get(name)?.open() ?? [];
    },
  };
}

export const openArchive: Formats['openArchive'] = async (chunks, { options, notes }, role) => {
  const zip = await openZip(chunks);
  const isWorkbook = zip.has('xl/workbook.xml');
  if (!isWorkbook && (zip.has('[Content_Types].xml') || zip.has('META-INF/manifest.xml'))) {
    const message = 'This is an office document, but no xlsx workbook. Save it as xlsx or CSV.';
    throw new NearwalkError('unsupported-format', message);
  }
  const { parts, open } = isWorkbook ? await openWorkbook(zip) : filesOf(zip);
  const noun = isWorkbook ? 'sheet' : 'file';
  const data = parts.filter((name) => !PROSE.test(baseName(name)));
  const matching = (sign: RegExp) => data.filter((name) => sign.test(baseName(name)));
  const nodeTables = matching(NODES).filter(
    (name) => !EDGES.some((sign) => sign.test(baseName(name))),
  );
  const others = data.filter((name) => !nodeTables.includes(name));
  const choices = [
    ...(role === 'edges' ? [...EDGES.map(matching), others] : [nodeTables]),
    data,
    parts,
  ];
  const likeliest = choices.find(({ length }) => length > 0);
  if (!likeliest) throw new NearwalkError('empty-input', `The archive holds no ${noun}.`);

  const wanted = options.part;
  const part =
    wanted === undefined
      ? likeliest[0]
      : parts.find((name) => name === wanted || baseName(name) === wanted);
  if (part === undefined) {
    throw new NearwalkError(
      'bad-option',
      `There is no ${noun} ${quote(wanted ?? '')}. There are ${listOf(parts)}.`,
    );
  }
  const nodesPart = nodeTables.length === 1 && nodeTables[0] !== part ? nodeTables[0] : undefined;
  const unread = data.filter((name) => name !== part && name !== nodesPart);
  notes.push({
    code: 'part',
    severity: wanted === undefined && likeliest.length > 1 ? 'warning' : 'info',
    message: `Read the ${noun} ${quote(part)}${unread.length > 0 ? `, and not ${listOf(unread)}` : ''}.`,
  });
  return { isWorkbook, parts, part, nodesPart, open };
};
