/** The Trivial Graph Format: nodes with their labels, a line with #, and edges with theirs. */
import { badInput } from '../../reading.js';
import type { FormatReader } from '../contract.js';
import { forEachLine } from '../text.js';

export const readTgf: FormatReader = async (chunks, sink) => {
  let inEdges = false;
  sink.edgeFields(['label']);
  await forEachLine(chunks, (text, line) => {
    const [first, ...rest] = text.split(/\s+/);
    if (first === '#') inEdges = true;
    else if (!inEdges) sink.node(first, { label: rest.join(' '), line });
    else if (rest.length === 0) throw badInput('an edge needs two nodes.', line);
    else {
      const fields = new Map([['label', rest.slice(1).join(' ')]]);
      sink.edge({ source: first, target: rest[0], fields, directed: false, line });
    }
  });
};
