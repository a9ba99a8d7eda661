import { addVotes, labelScores, readVotes } from '../../../binding/apps/labels.js';
import { NearwalkError } from '../../../contract/errors.js';
import type { Label } from '../../../contract/types/applications.js';
import { quote } from '../../../contract/wording/names.js';
import type { Handler } from '../../engine.js';

export const findMarks: Handler<'findMarks'> = (engine, { groups, skip }) =>
  engine.lock.shared(async () => {
    const { directory } = engine.open;
    const labelOf = new Map<number, Label>();
    const skipped: string[] = [];
    // The mark of a merged name gives way to that of the node which was kept.
    const own = groups.flatMap(([, names]) => names.filter((name) => !directory.isMerged(name)));
    const taken = new Set(own.map((name) => directory.lookUp(name)));
    const marked = groups.flatMap(([label, names]) => {
      const nodes: number[] = [];
      for (const name of names) {
        const node = skip ? directory.lookUp(name) : directory.resolve(name);
        if (directory.isMerged(name) && node !== undefined && taken.has(node)) continue;
        taken.add(node);
        if (node === undefined) {
          skipped.push(name);
        } else if (!labelOf.has(node)) {
          labelOf.set(node, label);
          nodes.push(node);
        } else if (labelOf.get(node) !== label) {
          const both = [labelOf.get(node), label].map((one) => quote(String(one))).join(' and ');
          throw new NearwalkError('bad-option', `${quote(name)} is marked both ${both}. Keep one.`);
        }
      }
      const ids = nodes.map((node) => directory.id(node));
      return nodes.length > 0 ? [{ label, ids, nodes: Uint32Array.from(nodes).sort() }] : [];
    });
    // With no mark left, the first says why.
    if (marked.length === 0) directory.resolve(skipped[0]);
    return { marked, skipped };
  });

export const scoreLabel: Handler<'scoreLabel'> = function* (engine, question, job) {
  job.reportShares((share) => share);
  return yield* labelScores(engine.open.graph, question);
};

export const vote: Handler<'vote'> = (engine, { votes, scores, label }) =>
  addVotes(engine.core, votes, scores, label);

export const winners: Handler<'winners'> = (engine, input) => {
  const { directory } = engine.open;
  const { scores, labels } = readVotes(engine.core, input.votes);
  const marked = new Set(input.marks.flatMap((nodes) => [...nodes]));
  const nodes = [...scores.keys()]
    .filter((node) => scores[node] > 0 && !marked.has(node))
    .sort((a, b) => scores[b] - scores[a]);
  const ids = new TextDecoder('utf-8', { ignoreBOM: true })
    .decode(directory.names.bytes())
    .split('\0');
  const nameOf = (node: number) => {
    const name = directory.descriptions.labels[node];
    return name === ids[node] ? '' : name;
  };
  return {
    ids: nodes.map((node) => ids[node]).join('\0'),
    names: nodes.map(nameOf).join('\0'),
    labels: Uint32Array.from(nodes, (node) => labels[node]),
    scores: Float64Array.from(nodes, (node) => scores[node]),
    unreached: directory.nodeCount - marked.size - nodes.length,
  };
};
