/** Tells a file's format by its content. */
import { NearwalkError } from '../../contract/errors.js';
import type { FormatName } from '../../contract/types/sources.js';
import { type Content, opening } from './content.js';

const EXPORT = 'Save the edges as CSV.';
const UNPACK = 'Unpack it first, or pack it with gzip or zip.';

/** Files that no reader takes. */
const FOREIGN: [start: RegExp, kind: string, advice: string][] = [
  [/^%PDF-/, 'a PDF', EXPORT],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'a picture', EXPORT],
  [/^\xd0\xcf\p{Cc}\xe0/u, 'an old or encrypted Office file', 'Save it as xlsx or CSV.'],
  [/^(PAR1\p{Cc}|SQLite format|ARROW1\p{Cc}|\x93NUMPY|MATLAB \d)/u, 'a binary data file', EXPORT],
  [/^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf|Rar!\p{Cc})/u, 'a packed file', UNPACK],
  [/^.{257}ustar[\0 ]/s, 'a tar archive', UNPACK],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32 text', 'Save it as UTF-8.'],
];

/** Each is matched against the text that follows any comments. */
const SIGNS: [start: RegExp, format: FormatName][] = [
  [/^(\{\s*["}]|\[\s*[[{\]])/, 'json'],
  [/^\*(vertices|network)\b/i, 'pajek'],
  [/^(\w+\s+("[^"]*"|[\d.]+)\s+)*graph\s*\[/, 'gml'],
  [
    /^(strict\s+)?(di)?graph(\s*"[^"]*"|\s+[^\s{,]+)?\s*(\/\/.*\s+|\/\*.*\*\/\s*)?\{(?!['}].*\n.*\{)/i,
    'dot',
  ],
];

function foreign(kind: string, advice: string): NearwalkError {
  const message = `This looks like ${kind}, which cannot be read. ${advice}`;
  return new NearwalkError('unsupported-format', message);
}

export const isGzip = (content: Content): boolean => opening(content).startsWith('\x1f\x8b');
export const isZip = (content: Content): boolean =>
  /^PK\p{Cc}{2}/u.test(opening(content).slice(0, 4)) && content.head[2] < 9;

/** For bytes as they were given. */
export function refuseForeign(content: Content): void {
  const start = opening(content);
  const [, kind, advice = ''] = FOREIGN.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind) throw foreign(kind, advice);
}

function withoutComments(text: string): string {
  const comment = /\s+|(?:[#%]|\/\/).*|\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->/y;
  let start = 0;
  while (comment.test(text)) start = comment.lastIndex;
  return text.slice(start, start + 4096);
}

/** For UTF-8. SIF and matrices pass for delimited text here, and are told by their rows. */
export function detectFormat(content: Content): FormatName {
  if (opening(content).includes('\0')) throw foreign('a binary file', EXPORT);
  const text = new TextDecoder().decode(content.head);
  if (/^\s*%%?MatrixMarket/i.test(text)) return 'matrix-market';
  const start = withoutComments(text);
  if (/^<(\?xml|!doctype|html|svg|(\w+:)?(graphml|gexf))\b/i.test(start)) {
    const [, root] = /<(?:\w+:)?(graphml|gexf)[\s>]/.exec(text) ?? [];
    if (root) return root as FormatName;
    throw foreign('HTML, or XML other than GraphML and GEXF', EXPORT);
  }
  if (/^dl[\s,]+n[rcm]?\s*=/i.test(start)) throw foreign('a UCINET file', EXPORT);
  if (/^(nodedef>|\(tlp\s|\*node data)/i.test(start)) throw foreign('GDF, TLP or VNA', EXPORT);
  return SIGNS.find(([pattern]) => pattern.test(start))?.[1] ?? 'delimited';
}
