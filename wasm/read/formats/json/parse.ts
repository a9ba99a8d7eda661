/** JSON.parse, within limits, and without the loss of long ids. */
import { checkCount, checkNesting, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { lineCounter } from '../text.js';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{},]|-?Infinity|NaN|-?\d[\d.eE+-]*/g;

/** Quotes what a double cannot hold, and the words that Python writes for numbers that are none. */
function prepared(text: string): string {
  const lineAt = lineCounter(text);
  const pieces: string[] = [];
  let [depth, values, copied] = [0, 0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === ',') checkCount(++values, LIMITS.values, 'value');
    else if (token === '[' || token === '{') checkNesting(++depth, lineAt(index));
    else if (token === ']' || token === '}') [depth, values] = [depth - 1, values + 1];
    else if (token[0] !== '"' && /^(-?\d{16,}|-?Infinity|NaN)$/.test(token)) {
      pieces.push(text.slice(copied, index), `"${token}"`);
      copied = index + token.length;
    }
  }
  return pieces.join('') + text.slice(copied);
}

export function parseJson(given: string): unknown {
  const text = prepared(given);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const [, position] = /position (\d+)/.exec(message) ?? [];
    const line = position ? lineCounter(text)(Number(position)) : undefined;
    throw badInput('this is not valid JSON. The file may be cut short.', line, 'In the file');
  }
}
