/** UTF-8 chunks as text, in which every line ends in LF. */
import type { Chunks } from '../bytes/content.js';
import { notUtf8 } from '../bytes/encoding.js';
import { checkBytes, LIMITS, tooLarge } from '../limits.js';

export async function* texts(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let afterCr = false;
  const decode = (chunk?: Uint8Array) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw notUtf8();
    }
  };
  for await (const chunk of chunks) {
    const text = decode(chunk);
    if (text === '') continue;
    yield text.slice(afterCr && text[0] === '\n' ? 1 : 0).replace(/\r\n?/g, '\n');
    afterCr = text.endsWith('\r');
  }
  decode();
}

export async function wholeText(chunks: Chunks, most: number, kind: string): Promise<string> {
  let whole = '';
  for await (const text of texts(chunks)) {
    whole += text;
    checkBytes(whole.length, most, kind);
  }
  return whole;
}

/** Visits each line, trimmed. Blank ones are skipped, unless they mean something. */
export async function forEachLine(
  chunks: Chunks,
  visit: (text: string, line: number) => void,
  { keepBlank = false } = {},
): Promise<void> {
  let line = 1;
  let rest = '';
  const checked = (text: string) => {
    if (text.length > LIMITS.lineBytes) throw tooLarge('the line is longer than 1 MiB.', line);
    return text;
  };
  const take = (text: string) => {
    const trimmed = checked(text).trim();
    if (trimmed !== '' || keepBlank) visit(trimmed, line);
    line++;
  };
  for await (const text of texts(chunks)) {
    const lines = text.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    lines.forEach(take);
    checked(rest);
  }
  take(rest);
}

/** Gives the line of each position in the text, for positions that never fall. */
export function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let end = text.indexOf('\n');
  return (position) => {
    for (; end >= 0 && end < position; end = text.indexOf('\n', end + 1)) line++;
    return line;
  };
}

/** Cuts a line at a separator, or at spaces. A field in single or double quotes may hold either. */
export function fieldsOf(text: string, separator = ' '): string[] {
  if (!/["']/.test(text))
    return separator === ' '
      ? text.split(/\s+/)
      : text.split(separator).map((field) => field.trim());
  const gap = separator === ' ' ? '\\s' : `\\${separator === '\t' ? 't' : separator}`;
  const field = new RegExp(` *(?:"((?:[^"]|"")*)"|'((?:[^']|'')*)'|([^${gap}]*)) *(${gap}|$)`, 'y');
  const fields: string[] = [];
  for (let found = field.exec(text); found; found = found[4] ? field.exec(text) : null) {
    fields.push(
      found[1]?.replaceAll('""', '"') ?? found[2]?.replaceAll("''", "'") ?? found[3].trim(),
    );
  }
  return separator === ' ' ? fields.filter(Boolean) : fields;
}

export const isTrue = (value = ''): boolean => /^(1|true)$/i.test(value);
