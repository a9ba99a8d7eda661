/** The graph file of Karypis's METIS manual: sizes, then on line i the neighbours of node i. */
import { plural } from '../../../contract/wording/numbers.js';
import { badInput } from '../../reading.js';
import type { FormatReader } from '../contract.js';
import { forEachLine } from '../text.js';
import { declaredCount, nodeNumber } from './counts.js';

/** Three digits say whether nodes have sizes, nodes have weights, and edges have weights. */
function readSizes([nodes, edges, flags = '0', nodeWeights = '1']: string[], line: number) {
  const [hasSizes, hasWeights, isWeighted] = [...flags.padStart(3, '0')].map(Number);
  if (!/^[01]{1,3}$/.test(flags) || !/^\d+$/.test(edges ?? '')) {
    throw badInput('expected the numbers of nodes and of edges, and perhaps three flags.', line);
  }
  const skipped = hasSizes + hasWeights * Number(nodeWeights);
  return { nodes: declaredCount(nodes, line), edges: Number(edges), skipped, isWeighted };
}

export const readMetis: FormatReader = async (chunks, sink) => {
  let sizes: ReturnType<typeof readSizes> | undefined;
  let [node, forward, backward, loops] = [0, 0, 0, 0];
  sink.edgeFields([]);
  const readLine = (text: string, line: number) => {
    const words = text.match(/\S+/g) ?? [];
    if (text[0] === '%' || (!sizes && text === '')) return;
    if (!sizes) {
      sizes = readSizes(words, line);
      return;
    }
    if (++node > sizes.nodes && text !== '') {
      throw badInput(`there are more than the ${plural(sizes.nodes, 'node')} declared.`, line);
    }
    for (let at = sizes.skipped; at < words.length; at += 1 + sizes.isWeighted) {
      const end = nodeNumber(words[at], sizes.nodes, line);
      if (end < node) {
        backward++;
        continue;
      }
      if (end > node) forward++;
      else loops++;
      const weight = sizes.isWeighted ? words[at + 1] : undefined;
      sink.edge({ source: String(node), target: String(end), weight, directed: false, line });
    }
  };
  await forEachLine(chunks, readLine, { keepBlank: true });
  if (forward !== backward || forward + loops < (sizes?.edges ?? 0)) {
    throw badInput('Not every edge is listed from both its ends. The file may be cut short.');
  }
  sink.numberedNodes(sizes?.nodes ?? 0);
};
