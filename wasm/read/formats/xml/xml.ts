/** Streams XML through sax, within limits. Entities are never defined, fetched or expanded. */
import sax from 'sax';
import type { Chunks } from '../../bytes/content.js';
import { checkBytes, checkNesting, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { texts } from '../text.js';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  parent?: XmlElement;
  line: number;
  /** Whole once the element has closed. It ends at the first child. */
  text: string;
  hasChildren: boolean;
}

export interface XmlVisitor {
  open?(element: XmlElement): void;
  close?(element: XmlElement): void;
}

Object.assign(sax, { MAX_BUFFER_LENGTH: LIMITS.xmlTokenBytes });

const ENTITIES = { __proto__: null, amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Pauses after each chunk, so that the caller can pass on what it has gathered. */
export async function* streamXml(chunks: Chunks, visitor: XmlVisitor): AsyncGenerator<void> {
  const parser = sax.parser(true);
  Object.assign(parser, { ENTITIES });
  const refuse = (cause: string) => badInput(cause, parser.line + 1);
  let current: XmlElement | undefined;
  let depth = 0;
  let lastTag = 0;

  parser.onerror = ({ message }) => {
    throw refuse(`the XML is damaged or cut short (${message.split('\n')[0].slice(0, 80)}).`);
  };
  parser.ondoctype = (doctype) => {
    if (doctype.includes('<!ENTITY')) throw refuse('XML entities are not read. Write them out.');
  };
  parser.onopentag = ({ name, attributes }) => {
    const line = parser.line + 1;
    checkNesting(++depth, line);
    if (current) current.hasChildren = true;
    lastTag = parser.position;
    current = {
      name: name.slice(name.indexOf(':') + 1),
      attributes: attributes as Record<string, string>,
      parent: current,
      line,
      text: '',
      hasChildren: false,
    };
    visitor.open?.(current);
  };
  parser.ontext = parser.oncdata = (text) => {
    if (current && !current.hasChildren) current.text += text;
  };
  parser.onclosetag = () => {
    depth--;
    lastTag = parser.position;
    visitor.close?.(current as XmlElement);
    current = current?.parent;
  };

  for await (const text of texts(chunks)) {
    parser.write(text);
    checkBytes(parser.position - lastTag, LIMITS.xmlTokenBytes, 'one tag or text in XML');
    yield;
  }
  parser.close();
}

export async function readXml(chunks: Chunks, visitor: XmlVisitor): Promise<void> {
  for await (const _ of streamXml(chunks, visitor));
}
