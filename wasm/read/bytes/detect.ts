/** Tells a file's format by its content, and by its name where the content could be either. */
import { NearwalkError } from '../../contract/errors.js';
import type { FormatName } from '../../contract/types/sources.js';
import { type Content, opening } from './content.js';
import { detectList } from './detect-list.js';

const EXPORT = 'Save the edges as CSV.';

export type BinaryKind = 'gzip' | 'bzip2' | 'zip' | 'tar' | 'parquet' | 'arrow';

const MAGIC: [start: RegExp, BinaryKind][] = [
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the format starts with one
  [/^\x1f\x8b/, 'gzip'],
  [/^BZh\d(1AY&SY|\p{Cc}rE8P)/u, 'bzip2'],
  [/^PK(?![\t\n\r])\p{Cc}{2}/u, 'zip'],
  [/^.{257}ustar(\0| {2}\0)/s, 'tar'],
  [/^PAR1(?![\t\n\r])\p{Cc}/u, 'parquet'],
  [/^(ARROW1\0|\xff{4}...\0)/s, 'arrow'],
];

/** Files that no reader takes, by their first bytes. */
const FOREIGN: [start: RegExp, kind: string, advice?: string][] = [
  [/^%PDF-/, 'a PDF'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'a picture'],
  [/^\xd0\xcf\p{Cc}\xe0/u, 'an old or encrypted Office file', 'Save it as xlsx or CSV.'],
  [/^SQLite format/, 'an SQLite database'],
  [/^(\x93NUMPY|\x80[^ -\xff]\x95)/, 'a NumPy array or a Python pickle'],
  [/^(MATLAB \d|\x89HDF)/, 'a MATLAB or HDF5 file'],
  [/^(RD[XA]\d\n|X\n\0|FEA1\0)/, 'saved R data or Feather 1'],
  [
    /^(\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf|Rar!\p{Cc})/u,
    'an xz, zstd, 7z or rar file',
    'Unpack it first.',
  ],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32 text', 'Save it as UTF-8.'],
];

/** These and the signs below are matched against the text that follows any comments. */
const FOREIGN_TEXT: [start: RegExp, kind: string, advice?: string][] = [
  [/^\(tlp\s/, 'a Tulip file'],
  [/^\*(node|tie) data/i, 'a VNA file'],
  [/^LEDA\.GRAPH/, 'a LEDA file'],
  [/^>>(graph|sparse|digraph)6<</, 'graph6'],
  [/^@?(prefix\s+[\w-]*:|base)\s*</i, 'RDF in Turtle', 'Save it as N-Triples.'],
  [/^(graph|flowchart) (TD|TB|BT|LR|RL);?\s[^{]*-->/, 'a Mermaid diagram'],
];

const SIGNS: [start: RegExp, format: FormatName][] = [
  [/^(\{\s*".*\}|\[\s*["\d][^\]\n]*,[^\]\n]*\])\s*[\r\n]\s*[{[]/, 'json-lines'],
  [/^(\{\s*["}]|\[\s*[[{\]])/, 'json'],
  [/^\*network\b|^\*vertices\b|[\r\n]\s*\*vertices\s+\d/i, 'pajek'],
  [/^(\w+\s+("[^"]*"|[\d.]+)\s+)*graph\s*\[/, 'gml'],
  [/^(strict\s+)?(di)?graph(\s*"(\\.|[^"\\])*"|\s+[^\s{,]+)?\s*\{(?!['}].*\n.*\{)/i, 'dot'],
  [/^(node|edge)def>/i, 'gdf'],
  [/^dl[\s,]+(n[rcm]?(\s*=|\s+\d+\s+(format|labels|data|n[rcm]))|format\s*=)/i, 'ucinet'],
  [
    /^(c(\s.*)?\s*[\r\n])*p\s+(sp|max|min|asn|edges?|col|tw|td|ds|cep)\s+\d+\s+\d+\s*[\r\n]/,
    'dimacs',
  ],
  [/^(<[^\s>]+>|_:\S+)\s*<[^\s>]+>\s*[<_"].*\.\s*(#.*)?([\r\n]|$)/, 'n-triples'],
];

const COMMENT = /(?:[#%]|\/\/).*|\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->/;

function foreign(kind: string, advice = EXPORT): NearwalkError {
  const message = `This looks like ${kind}, which cannot be read. ${advice}`;
  return new NearwalkError('unsupported-format', message);
}

function refuseAny(signs: typeof FOREIGN, start: string): void {
  const [, kind, advice] = signs.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind) throw foreign(kind, advice);
}

export function binaryKind(content: Content): BinaryKind | undefined {
  const start = opening(content);
  return MAGIC.find(([pattern]) => pattern.test(start))?.[1];
}

/** For bytes as they were given. */
export const refuseForeign = (content: Content): void => refuseAny(FOREIGN, opening(content));

function afterComments(text: string): string {
  const skipped = new RegExp(`\\s+|${COMMENT.source}`, 'y');
  let start = 0;
  while (skipped.test(text)) start = skipped.lastIndex;
  return text.slice(start, start + 4096);
}

/** For UTF-8. SIF and matrices may pass for delimited text here, and are then told by their rows. */
export function detectFormat(content: Content, fileName = ''): FormatName {
  if (opening(content).includes('\0')) throw foreign('a binary file');
  const text = new TextDecoder().decode(content.head);
  const extension = /\.(\w+)(\.gz|\.bz2)?$/.exec(fileName.toLowerCase())?.[1] ?? '';
  if (/^\s*%%?MatrixMarket/i.test(text)) return 'matrix-market';
  const start = afterComments(text);
  if (/^<(\?xml|!doctype|html|svg|(\w+:)?(graphml|gexf|rdf))[\s>]/i.test(start)) {
    const [, root] = /<(?:\w+:)?(graphml|gexf)[\s>]/.exec(text) ?? [];
    if (root) return root as FormatName;
    throw foreign('HTML, or XML other than GraphML and GEXF');
  }
  refuseAny(FOREIGN_TEXT, start);
  if (/^(jsonl|ndjson)$/.test(extension) && /^[{[]/.test(start)) return 'json-lines';
  const bare = start.replace(new RegExp(`(?<=\\s)(?:${COMMENT.source})`, 'g'), '');
  const [, format] = SIGNS.find(([pattern]) => pattern.test(start) || pattern.test(bare)) ?? [];
  return format ?? detectList(text, content.complete, extension) ?? 'delimited';
}
