/** GUESS's format: a table after "nodedef>" and one after "edgedef>", each with typed headings. */
import { VALUE_BYTES } from '../../limits.js';
import { badInput } from '../../reading.js';
import type { Fields, FormatReader } from '../contract.js';
import { fieldsOf, forEachLine, isTrue } from '../text.js';

const TYPE =
  /\s+(varchar|text|string|(tiny|big)?int(eger)?|long|float|double|real|boolean|date|default)\b.*/i;

export const readGdf: FormatReader = async (chunks, sink) => {
  let table: { isEdges: boolean; columns: { name: string; fallback: string }[] } | undefined;
  const count = sink.expansion.counter();
  sink.weightsAreOptional();
  await forEachLine(chunks, (text, line) => {
    const [, kind, headings] = /^(node|edge)def>\s*(.*)/i.exec(text) ?? [];
    if (kind) {
      const columns = fieldsOf(headings, ',').map((heading) => ({
        name: heading.replace(TYPE, ''),
        fallback: /\sdefault\s+['"]?([^'"]*)/i.exec(heading)?.[1] ?? '',
      }));
      table = { isEdges: kind.toLowerCase() === 'edge', columns };
      if (table.isEdges) sink.edgeFields(columns.slice(2).map(({ name }) => name));
      return;
    }
    if (text[0] === '#') return;
    if (!table) throw badInput('expected "nodedef>" or "edgedef>" first.', line);
    count(table.columns.length * VALUE_BYTES);
    const values = fieldsOf(text, ',');
    const cells = table.columns.map(
      ({ name, fallback }, at) => [name, values[at] || fallback] as const,
    );
    const fields: Fields = new Map(cells.slice(table.isEdges ? 2 : 1));
    if (!table.isEdges) return sink.node(values[0], { fields, line });
    const directed = cells.some(([name, value]) => /^directed$/i.test(name) && isTrue(value));
    sink.edge({ source: values[0], target: values[1] ?? '', directed, fields, line });
  });
};
