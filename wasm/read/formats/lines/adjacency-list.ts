/** A node and then its neighbours on each line, as NetworkX and Gephi write them. */
import { peek } from '../../bytes/content.js';
import type { FormatReader } from '../contract.js';
import { fieldsOf, forEachLine } from '../text.js';

/** NetworkX's multiline form has "node count", and then a line for each neighbour. */
const NEIGHBOR_LINE = /^(\S+)\s+(\{.*\})$/;

function separatorOf(head: string): string {
  const lines = head.split(/[\r\n]+/).filter((line) => /^[^#%]/.test(line));
  const cuts = (separator: string) =>
    2 * lines.filter((line) => line.includes(separator)).length >= lines.length;
  return ['\t', ';', '|', ','].find(cuts) ?? ' ';
}

export const readAdjacencyList: FormatReader = async (given, sink) => {
  const { head, chunks } = await peek(given);
  const start = new TextDecoder().decode(head);
  const isMultiline = new RegExp(NEIGHBOR_LINE, 'm').test(start);
  const separator = sink.options.separator ?? (isMultiline ? ' ' : separatorOf(start));
  let source = '';
  sink.edgeFields([]);
  sink.weightsAreOptional();
  await forEachLine(chunks, (text, line) => {
    if (/^[#%]/.test(text)) return;
    const [, target, attributes] = (isMultiline && NEIGHBOR_LINE.exec(text)) || [];
    if (target) {
      const [, weight] = /'weight': ([^,}]+)/.exec(attributes) ?? [];
      return sink.edge({ source, target, weight, directed: false, line });
    }
    // A colon may follow the node, as in "a: b, c".
    const [, named, rest] = /^([^\s"',;|]+):(?:\s+|$)(.*)/.exec(text) ?? [];
    const fields = named ? [named, ...fieldsOf(rest, separator)] : fieldsOf(text, separator);
    source = fields[0];
    sink.moreNodes([source]);
    for (const end of isMultiline ? [] : fields.slice(1)) {
      if (end) sink.edge({ source, target: end, directed: false, line });
    }
  });
};
