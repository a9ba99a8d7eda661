/** RDF 1.1 N-Triples and N-Quads. A triple is an arc, or an attribute if its object is a literal. */
import { checkCount, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import type { Fields, FormatReader } from '../contract.js';
import { forEachLine } from '../text.js';

const NODE = /<[^>]*>|_:[^\s<"]*[^\s<".]/.source;
const LITERAL = /"([^"\\]*(?:\\.[^"\\]*)*)"(?:@([\w-]+)|\^\^<[^>]*>)?/.source;
const TRIPLE = new RegExp(
  `^(${NODE})\\s*(<[^>]*>)\\s*(?:(${NODE})|${LITERAL})\\s*(?:${NODE})?\\s*\\.\\s*(?:#.*)?$`,
);

function unescaped(text: string): string {
  return text.replace(/\\(?:u(\w{4})|U(\w{8})|(.))/g, (whole, short, long, sign) => {
    if (sign) return 'tbnrf'.includes(sign) ? ' ' : sign;
    const code = Number.parseInt(short ?? long, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const idOf = (term: string) => (term[0] === '<' ? unescaped(term.slice(1, -1)) : term);

/** The end of an IRI, which is the part that people read. */
const localName = (iri: string) => iri.split(/[#/]/).findLast(Boolean) ?? iri;

export const readNTriples: FormatReader = async (chunks, sink) => {
  const nodes = new Map<string, Fields | undefined>();
  let values = 0;
  sink.edgeFields([]);
  await forEachLine(chunks, (text, line) => {
    if (text[0] === '#') return;
    const [, subject, predicate, object, literal, language] = TRIPLE.exec(text) ?? [];
    if (!subject)
      throw badInput('expected a subject, a predicate, an object and a full stop.', line);
    const source = idOf(subject);
    if (object) {
      const target = idOf(object);
      for (const id of [source, target]) if (!nodes.has(id)) nodes.set(id, undefined);
      sink.edge({ source, target, directed: true, line });
    } else {
      const name = localName(idOf(predicate)).replace(/^prefLabel$/, 'label');
      const fields = nodes.get(source) ?? new Map();
      if (!fields.has(name) || language === 'en') fields.set(name, unescaped(literal));
      nodes.set(source, fields);
      checkCount(++values, LIMITS.values, 'attribute value');
    }
    checkCount(nodes.size, LIMITS.declaredNodes, 'described node');
  });
  for (const [id, fields] of nodes) {
    const isNamed = ['label', 'name', 'title'].some((name) => fields?.has(name));
    sink.node(id, { fields, label: isNamed ? undefined : localName(id) });
  }
};
