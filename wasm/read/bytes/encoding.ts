/** From text in whatever encoding to UTF-8 without a byte-order mark. */

import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import type { Decoder } from '../formats/contract.js';
import type { Reading } from '../reading.js';
import { rankCodePages } from './code-pages.js';
import { type Chunks, type Content, opening, peek } from './content.js';

const MARKS: [start: RegExp, encoding: string][] = [
  [/^\xef\xbb\xbf/, 'utf-8'],
  [/^\xff\xfe/, 'utf-16le'],
  [/^\xfe\xff/, 'utf-16be'],
];
const WINDOW_BYTES = 1 << 12;
/** Enough of the word in which the first high byte stands. */
const CONTEXT_BYTES = 16;
const AS_WESTERN = [{ title: 'Read it as Western text', options: { encoding: 'windows-1252' } }];

/** `name` is where it shows. */
export function notUtf8(name?: string): NearwalkError {
  const place = name === undefined ? '' : `, as in ${quote(name)}`;
  const message = `This file is partly UTF-8 and partly not${place}. Save it again as UTF-8, or name its encoding.`;
  return new NearwalkError('unsupported-format', message, { fixes: AS_WESTERN });
}

async function decoderOf(encoding: string, reading: Reading): Promise<Decoder> {
  let decoder: Decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    const message = `The encoding ${quote(encoding)} is not known. Save the file as UTF-8.`;
    throw new NearwalkError('unsupported-format', message);
  }
  // Node's decoder lacks the syllables that Windows adds to EUC-KR, of which this is the first.
  const isPartial =
    decoder.encoding === 'euc-kr' &&
    new TextDecoder(encoding).decode(Uint8Array.of(0x81, 0x41)) !== '갂';
  return isPartial ? (await reading.formats()).koreanDecoder() : decoder;
}

/** Without a mark, UTF-16 shows in the zero halves of its separators and line ends. */
function unmarkedUtf16(start: string): string | undefined {
  const zeros = [0, 0];
  for (let at = start.indexOf('\0'); at >= 0; at = start.indexOf('\0', at + 1)) zeros[at % 2]++;
  const shows = (half: number) => zeros[half] > 8 * zeros[1 - half] + start.length / 16;
  if (shows(1)) return 'utf-16le';
  return shows(0) ? 'utf-16be' : undefined;
}

function declaredEncoding(start: string): string | undefined {
  const [, encoding] = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(start) ?? [];
  // Files that were saved again often keep their old declaration, so Latin-1 is told by content.
  return /^(utf|iso-8859-1$|us-ascii|windows-1252)/i.test(encoding ?? 'utf') ? undefined : encoding;
}

async function* transcode(chunks: Chunks, decoder: Decoder): Chunks {
  const encoder = new TextEncoder();
  const convert = (chunk?: Uint8Array) => {
    try {
      return encoder.encode(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      const message = `The file is cut short, or is not ${decoder.encoding.toUpperCase()} throughout. Save it again as UTF-8.`;
      throw new NearwalkError('bad-input', message, { fixes: AS_WESTERN });
    }
  };
  for await (const chunk of chunks) yield convert(chunk);
  yield convert();
}

/** -1 if there is none. Large files are mostly plain, so this looks at 16 bytes at a time. */
export function firstHighByte(bytes: Uint8Array): number {
  let at = 0;
  if (bytes.byteOffset % 4 === 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, (bytes.length >> 4) << 2);
    while (at < words.length) {
      if ((words[at] | words[at + 1] | words[at + 2] | words[at + 3]) & 0x80808080) break;
      at += 4;
    }
  }
  for (at *= 4; at < bytes.length; at++) if (bytes[at] > 0x7f) return at;
  return -1;
}

async function* after(first: Uint8Array, chunks: Chunks): Chunks {
  yield first;
  yield* chunks;
}

/** A stray byte does not make a file Windows-1252, in which all its other accents would be wrong. */
function isMostlyUtf8({ head, complete }: Content): boolean {
  const text = new TextDecoder().decode(head, { stream: !complete });
  const count = (pattern: RegExp, within: string) => within.match(pattern)?.length ?? 0;
  const stray = count(/\ufffd/g, text) - count(/\xef\xbf\xbd/g, String.fromCharCode(...head));
  return 2 * stray <= count(/[\u0080-\uffff]/g, text);
}

function guessCodePage(sample: Uint8Array, { notes }: Reading): string {
  const [{ encoding, title }, ...others] = rankCodePages(String.fromCharCode(...sample));
  notes.push({
    code: 'encoding',
    severity: 'warning',
    message: `The file is not UTF-8, and was read as ${title} text (${encoding}). If names look wrong, name its encoding.`,
    fixes: others.slice(0, 3).map((other) => ({
      title: `${other.title} (${other.encoding})`,
      options: { encoding: other.encoding },
    })),
  });
  return encoding;
}

/** UTF-8 and the code pages agree up to the first byte above 127, and what starts there decides. */
async function* guess(
  chunks: Chunks,
  reading: Reading,
  choose: (sample: Uint8Array) => string,
): Chunks {
  let before: number[] = [];
  for await (const chunk of chunks) {
    const high = firstHighByte(chunk);
    const plain = high < 0 ? chunk : chunk.subarray(0, high);
    before = [...before, ...plain.subarray(-CONTEXT_BYTES)].slice(-CONTEXT_BYTES);
    yield plain;
    if (high < 0) continue;
    const rest = await peek(after(chunk.subarray(high), chunks), WINDOW_BYTES);
    if (isMostlyUtf8(rest)) return yield* rest.chunks;
    const encoding = choose(Uint8Array.of(...before, ...rest.head));
    return yield* transcode(rest.chunks, await decoderOf(encoding, reading));
  }
}

/** The option `encoding` is about the edges. A node table takes it only if it is not UTF-8. */
export async function asUtf8(
  content: Content,
  reading: Reading,
  isNodeTable: boolean,
): Promise<Content> {
  const start = opening(content);
  const [, marked] = MARKS.find(([mark]) => mark.test(start)) ?? [];
  const { options, notes, settled } = reading;
  const given =
    isNodeTable && !/^utf-16|2022/i.test(options.encoding ?? '') ? undefined : options.encoding;
  const encoding = marked ?? given ?? unmarkedUtf16(start) ?? declaredEncoding(start);
  if (encoding === undefined) {
    const choose = (sample: Uint8Array) => {
      // Edges that are UTF-8, as a string's are, say nothing of a node table that is not.
      const named = /^utf-?8$/i.test(options.encoding ?? '') ? undefined : options.encoding;
      const chosen = named ?? guessCodePage(sample, reading);
      if (!isNodeTable) settled.encoding = chosen;
      return chosen;
    };
    return peek(guess(content.chunks, reading, choose));
  }
  const decoder = await decoderOf(encoding, reading);
  if (decoder.encoding !== 'utf-8') {
    notes.push({ code: 'encoding', message: `The text is ${decoder.encoding.toUpperCase()}.` });
  }
  return peek(transcode(content.chunks, decoder));
}
