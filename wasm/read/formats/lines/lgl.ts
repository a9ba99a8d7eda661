/** The Large Graph Layout format: "# node", and below it a neighbour and perhaps a weight a line. */
import { badInput } from '../../reading.js';
import type { FormatReader } from '../contract.js';
import { forEachLine } from '../text.js';

export const readLgl: FormatReader = async (chunks, sink) => {
  let source: string | undefined;
  sink.edgeFields([]);
  await forEachLine(chunks, (text, line) => {
    if (text[0] === '#') {
      source = text.slice(1).trim();
      return sink.moreNodes([source]);
    }
    if (source === undefined) throw badInput('expected # and a node first.', line);
    const [target, weight] = text.split(/\s+/);
    sink.edge({ source, target, weight, directed: false, line });
  });
};
