/** The DIMACS challenges: "p problem nodes edges", then arcs ("a u v w") or edges ("e u v"). */
import { quote } from '../../../contract/wording/names.js';
import { plural } from '../../../contract/wording/numbers.js';
import { badInput } from '../../reading.js';
import type { FormatReader } from '../contract.js';
import { forEachLine } from '../text.js';
import { declaredCount, nodeNumber } from './counts.js';

/** What the number on an arc is in each problem. */
const WEIGHTS = new Map(
  Object.entries({ sp: 'length', asn: 'cost', max: 'capacity', min: 'capacity' }),
);

export const readDimacs: FormatReader = async (chunks, sink) => {
  let problem: { name: string; nodes: number; edges: number } | undefined;
  let listed = 0;
  sink.edgeFields([]);
  await forEachLine(chunks, (text, line) => {
    // The PACE challenges leave out the "e".
    const [kind, ...words] = (/^\d/.test(text) ? `e ${text}` : text).split(/\s+/);
    if (kind === 'p') {
      problem = { name: words[0], nodes: declaredCount(words[1], line), edges: Number(words[2]) };
      sink.weightsAre(WEIGHTS.get(problem.name) ?? 'weight');
    } else if (kind === 'a' || kind === 'e') {
      if (!problem) throw badInput('expected the line that starts with "p" first.', line);
      const { name, nodes } = problem;
      const [source, target] = [0, 1].map((at) => String(nodeNumber(words[at], nodes, line)));
      // A minimum-cost flow has a lower bound, a capacity and a cost.
      sink.edge({
        source,
        target,
        weight: words[name === 'min' ? 3 : 2],
        directed: kind === 'a',
        line,
      });
      listed++;
    } else if (!/^[cndvx]/.test(kind)) {
      throw badInput(`no line of DIMACS starts with ${quote(kind)}.`, line);
    }
  });
  const { nodes = 0, edges = 0 } = problem ?? {};
  // Some colouring problems count each edge from both its ends.
  if (listed < edges && 2 * listed !== edges) {
    throw badInput(
      `The file declares ${plural(edges, 'edge')} but has ${listed}. It may be cut short.`,
    );
  }
  sink.numberedNodes(nodes);
};
