/** Cytoscape's simple interaction format: a node, then a kind of interaction and its targets. */
import { peek } from '../../bytes/content.js';
import { badInput } from '../../reading.js';
import type { FormatReader } from '../contract.js';
import { forEachLine } from '../text.js';

const TAB = 9;

export const readSif: FormatReader = async (given, sink) => {
  const { head, chunks } = await peek(given);
  // In a file with tabs, names may hold spaces.
  const gap = head.includes(TAB) ? /\t+/ : /\s+/;
  const alone = new Set<string>();
  sink.edgeFields([]);
  await forEachLine(chunks, (text, line) => {
    if (text[0] === '#') return;
    const [source, kind, ...targets] = text.split(gap).map((name) => name.trim());
    if (kind === undefined) alone.add(source);
    else if (targets.length === 0) throw badInput('an interaction needs a target.', line);
    const directed = kind === '->' || kind === '-->';
    for (const target of targets) sink.edge({ source, target, directed, line });
  });
  sink.moreNodes(alone);
};
