/** GML, as in Himsolt's "GML: A portable Graph File Format": lists of keys and values. */
import { decodeHTMLStrict } from 'entities/decode';
import { quote } from '../../contract/wording/names.js';
import { checkNesting, LIMITS } from '../limits.js';
import { badInput } from '../reading.js';
import { type Fields, type FormatReader, MORE_GRAPHS } from './contract.js';
import { isTrue, lineCounter, wholeText } from './text.js';

/** What a node's nested lists add to its own values: its place, and yEd's label. */
const LIFTED = new Map(
  Object.entries({ 'graphics.x': 'x', 'graphics.y': 'y', 'LabelGraphics.text': 'label' }),
);

/** Visits each graph, and each list directly in one, with its plain values, as it closes. */
function walk(text: string, visit: (key: string, fields: Fields, line: number) => void): void {
  const tokens = /"[^"]*"?|#.*|[[\]]|[^\s[\]"]+/g;
  const lineAt = lineCounter(text);
  const open: { key: string; fields: Fields; line: number }[] = [];
  let key: string | undefined;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    const line = lineAt(index);
    if (token[0] === '#') continue;
    if (key === undefined && token === ']' && open.length > 0) {
      const list = open.pop() as (typeof open)[number];
      const inGraph =
        open.length === 0 ? list.key === 'graph' : open.length === 1 && open[0].key === 'graph';
      if (inGraph) visit(list.key, list.fields, list.line);
      const owner = open.at(-1)?.fields;
      for (const [name, value] of open.at(-1)?.key === 'node' ? list.fields : []) {
        const lifted = LIFTED.get(`${list.key}.${name}`);
        if (lifted && !owner?.has(lifted)) owner?.set(lifted, value);
      }
    } else if (key === undefined) {
      if (!/^[\p{L}_]/u.test(token))
        throw badInput(`expected a key, but found ${quote(token)}.`, line);
      key = token;
    } else {
      const quoted = token[0] === '"';
      if (token === ']') throw badInput(`${quote(key)} has no value.`, line);
      if (quoted && !token.slice(1).endsWith('"')) throw badInput('a quote never closes.', line);
      if (token === '[') checkNesting(open.push({ key, fields: new Map(), line }), line);
      else open.at(-1)?.fields.set(key, quoted ? decodeHTMLStrict(token.slice(1, -1)) : token);
      key = undefined;
    }
  }
  const last = open.at(-1);
  if (last)
    throw badInput(
      `the list ${quote(last.key)} never closes. The file may be cut short.`,
      last.line,
    );
}

export const readGml: FormatReader = async (chunks, sink) => {
  const text = await wholeText(chunks, LIMITS.documentBytes, 'a GML file');

  // The direction and the names of attributes may come last, so they take a pass of their own.
  const graphs: Fields[] = [];
  const names = new Set<string>();
  walk(text, (key, fields) => {
    if (key === 'graph') graphs.push(fields);
    if (key === 'edge' && graphs.length === 0) for (const name of fields.keys()) names.add(name);
  });
  if (graphs.length > 1) sink.note(MORE_GRAPHS);
  sink.edgeFields(names);

  const byDefault = graphs[0]?.get('directed');
  let done = false;
  let unnamed = 0;
  walk(text, (key, fields, line) => {
    done ||= key === 'graph';
    const [id = '', source = '', target = ''] = ['id', 'source', 'target'].map((name) =>
      fields.get(name),
    );
    // Gephi writes a mixed graph with a direction on each edge.
    const directed = isTrue(fields.get('directed') ?? byDefault);
    if (key === 'edge' && !done) sink.edge({ source, target, directed, fields, line });
    if (key === 'node' && !done) {
      fields.delete('id');
      // Only a node that has edges needs an id.
      sink.node(id || `node ${++unnamed}`, { fields, line });
    }
  });
};
