/** Chooses what to read in an archive or a workbook. */
import { NearwalkError } from '../../../contract/errors.js';
import { listSome, quote } from '../../../contract/wording/names.js';
import type { Archive, Formats } from '../contract.js';
import type { Files } from './files.js';
import { openTar } from './tar.js';
import { openWorkbook, workbookPath } from './workbook.js';
import { openZip } from './zip.js';

const SYSTEM_FILES = /(^|\/)(__MACOSX\/|\.)/;
const PROSE =
  /^(read ?me|licen[cs]e|about|notes?|meta|info)\b|\.(md|pdf|html?|png|jpe?g|py|r|bib)$/i;
/** The Open Graph Benchmark's counts and features, whose rows have no ids. */
const NO_IDS = /^(num-(node|edge)-list|(node|edge)[-_](feat|label|year|species))\.csv\.gz$/;
const NODES = /(^|[^a-z])(nodes?|vertices|elements)(list)?([^a-z]|$)/i;
/** The surest sign comes first. */
const EDGES = [
  /^edge(s|[ _-]?list)?(\.|$)/i,
  /(^|[^a-z])edge(s|list)?([^a-z]|$)|^out\./i,
  /\.(graphml|gexf|gml|net|sif|dot|gv|cites|gdf|mtx|cx2?)$|^ratings/i,
  /(^|[^a-z])(links|ties|connections|relations(hips)?)([^a-z]|$)/i,
];

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

const listOf = (names: string[]) => listSome(names.map(quote));

/** The largest first. */
function filesOf(archive: Files): Pick<Archive, 'parts' | 'open'> {
  const files = [...archive].filter(([name]) => !SYSTEM_FILES.test(name));
  return {
    parts: files.sort(([, a], [, b]) => b.bytes - a.bytes).map(([name]) => name),
    async *open(name) {
      yield* archive.get(name)?.open() ?? [];
    },
  };
}

export const openArchive: Formats['openArchive'] = async (
  kind,
  chunks,
  { options, notes },
  role,
) => {
  const archive = await (kind === 'zip' ? openZip : openTar)(chunks);
  const book = await workbookPath(archive);
  const isWorkbook = book !== undefined;
  if (!isWorkbook && (archive.has('[Content_Types].xml') || archive.has('META-INF/manifest.xml'))) {
    const message = 'This is an office document, but no xlsx workbook. Save it as xlsx or CSV.';
    throw new NearwalkError('unsupported-format', message);
  }
  const { parts, open, hidden } = isWorkbook
    ? await openWorkbook(archive, book, notes)
    : { ...filesOf(archive), hidden: [] as string[] };
  const noun = isWorkbook ? 'sheet' : 'file';
  const data = parts.filter(
    (name) => !hidden.includes(name) && ![PROSE, NO_IDS].some((sign) => sign.test(baseName(name))),
  );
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
  const isDoubtful = wanted === undefined && likeliest.length > 1;
  notes.push({
    code: 'part',
    fixes: isDoubtful
      ? likeliest
          .slice(1, 4)
          .map((name) => ({ title: `Read ${quote(name)}`, options: { part: name } }))
      : undefined,
    severity: isDoubtful ? 'warning' : 'info',
    message: `Read the ${noun} ${quote(part)}${unread.length > 0 ? `, and not ${listOf(unread)}` : ''}.`,
  });
  return { isWorkbook, parts, part, nodesPart, open };
};
