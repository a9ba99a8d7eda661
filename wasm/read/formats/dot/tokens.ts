/** Rewrites DOT into the part of it that dotparser reads exactly. Every line keeps its number. */
import { checkCount, checkNesting, LIMITS, tooLarge } from '../../limits.js';
import { badInput } from '../../reading.js';
import { lineCounter } from '../text.js';

const TOKEN =
  /\s+|\/\/.*|#.*|\/\*[\s\S]*?\*\/|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|-[->]|-?[\w.\u0080-\uffff]+|[\s\S]/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;
const DEEPEST = 12;

const isId = (token = '') => token.length > 1 && (token[0] === '"' || token[0] === '<');
const isEdge = (token?: string) => token === '--' || token === '->';

/** Starts a string that was written in angle brackets, and so holds markup. */
export const HTML_MARK = '\uf8f0';

function takeHtml(text: string, start: number, line: number): [token: string, end: number] {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    depth += Number(text[at] === '<') - Number(text[at] === '>');
    checkNesting(depth, line);
    if (depth > 0) continue;
    const markup = text
      .slice(start + 1, at)
      .replace(/[\s\\]+/g, ' ')
      .replaceAll('"', '\\"');
    return [`"${HTML_MARK}${markup}"`, at + 1];
  }
  throw badInput('an HTML label never closes.', line);
}

/** Ids come out quoted, or the parser would read 007 as 7. */
function tokensOf(text: string): { tokens: string[]; lines: number[] } {
  const lineAt = lineCounter(text);
  const tokens: string[] = [];
  const lines: number[] = [];
  let depth = 0;
  let work = 0;
  for (let at = 0; at < text.length; ) {
    const line = lineAt(at);
    TOKEN.lastIndex = at;
    let [token] = TOKEN.exec(text) as RegExpExecArray;
    if (token === '"' || (text.startsWith('/*', at) && token === '/'))
      throw badInput('a quote or a comment never closes.', line);
    if (token === '<') [token, at] = takeHtml(text, at, line);
    else at += token.length;
    if (/^(\s|\/[/*]|#)/.test(token)) continue;
    if (token[0] === '"') token = token.replaceAll('\\\n', '').replace(/[\n\u2028\u2029]/g, ' ');
    else if (/^-?[\w.\u0080-\uffff]/.test(token) && !KEYWORD.test(token)) token = `"${token}"`;

    // The parser reads each subgraph twice, and so one inside another four times.
    depth += Number(token === '{') - Number(token === '}');
    checkNesting(depth, line, DEEPEST);
    work += token.length * 2 ** depth;
    if (work > 8 * LIMITS.dotBytes)
      throw tooLarge('too much of the file is in nested subgraphs.', line);

    if (isId(token) && tokens.at(-1) === '+' && isId(tokens.at(-2))) {
      tokens.pop();
      lines.pop();
      tokens[tokens.length - 1] = tokens[tokens.length - 1].slice(0, -1) + token.slice(1);
    } else if (isId(token) && tokens.at(-1) === ':') {
      // A port says only where an edge is drawn.
      tokens.pop();
      lines.pop();
    } else {
      checkCount(tokens.push(token), LIMITS.dotTokens, 'DOT token');
      lines.push(line);
    }
  }
  return { tokens, lines };
}

/** "a, b -> c" becomes "{a b} -> c". */
function groupLists(tokens: string[]): void {
  let inAttributes = false;
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at] === '[' || tokens[at] === ']') inAttributes = tokens[at] === '[';
    if (inAttributes || !isId(tokens[at]) || tokens[at + 1] !== ',') continue;
    const first = at;
    for (; tokens[at + 1] === ',' && isId(tokens[at + 2]); at += 2) tokens[at + 1] = '';
    if (isEdge(tokens[first - 1]) || isEdge(tokens[at + 1])) {
      tokens[first] = `{${tokens[first]}`;
      tokens[at] += '}';
    }
  }
}

/** Attributes after a subgraph that is no end of an edge say nothing of its nodes. */
function dropSubgraphAttributes(tokens: string[]): void {
  const followsEdge: boolean[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at] === '{') {
      const keyword = [at - 1, at - 2].find((before) => /^subgraph$/i.test(tokens[before]));
      followsEdge.push(isEdge(tokens[(keyword ?? at) - 1]));
    } else if (tokens[at] === '}' && !followsEdge.pop()) {
      while (tokens[at + 1] === '[') {
        const end = tokens.indexOf(']', at);
        if (end < 0) return;
        tokens.fill('', at + 1, end + 1);
        at = end;
      }
    }
  }
}

export function plainDot(text: string): string {
  const { tokens, lines } = tokensOf(text);
  dropSubgraphAttributes(tokens);
  groupLists(tokens);
  const before = (at: number) => '\n'.repeat(lines[at] - (lines[at - 1] ?? 1)) || ' ';
  return tokens.map((token, at) => before(at) + token).join('');
}
