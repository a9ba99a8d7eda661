/** The worker's parts of `classify`. None keeps any state, so any worker of a pool can run them. */

import {
  addVotes,
  CorePull,
  type PullQuestion,
  readVotes,
  type Votes,
} from '../../binding/apps/labels.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Label } from '../../contract/types/applications.js';
import { quote } from '../../contract/wording.js';
import type { Job } from '../calling/job.js';
import type { Engine } from '../engine.js';

const BUDGET = 200_000;
const REPORT_EVERY = 0.02;

export function findMarks(
  engine: Engine,
  { groups, skip }: { groups: [Label, string[]][]; skip: boolean },
) {
  return engine.gate.shared(async () => {
    const { directory } = engine.open;
    const labelOf = new Map<number, Label>();
    const skipped: string[] = [];
    const marked = groups.flatMap(([label, names]) => {
      const nodes: number[] = [];
      for (const name of names) {
        const node = skip ? directory.lookUp(name) : directory.resolve(name);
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
}

export function pull(engine: Engine, question: PullQuestion, job: Job<number>) {
  return engine.gate.shared(async (): Promise<Float64Array> => {
    const walk = new CorePull(engine.open.graph, question);
    try {
      for (let reported = 0; ; ) {
        const progress = walk.advance(BUDGET);
        const values = walk.values();
        if (values) return values;
        if (progress >= reported + REPORT_EVERY) {
          reported = progress;
          job.report?.(progress);
        }
        if (job.due) await job.pause();
      }
    } finally {
      walk.free();
    }
  });
}

export function vote(
  engine: Engine,
  { votes, pulls, label }: { votes?: Votes; pulls: Float64Array; label: number },
): Votes {
  return addVotes(engine.core, votes, pulls, label);
}

/** In columns, which cross to the caller's thread far sooner than an object for each node. */
export function verdicts(engine: Engine, input: { votes: Votes; marks: Uint32Array[] }) {
  const { directory } = engine.open;
  const { count, score, label } = readVotes(input.votes);
  const marked = new Set(input.marks.flatMap((nodes) => [...nodes]));
  const nodes = Array.from({ length: count }, (_, node) => node)
    .filter((node) => score(node) > 0 && !marked.has(node))
    .sort((a, b) => score(b) - score(a));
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
    labels: Uint32Array.from(nodes, label),
    scores: Float64Array.from(nodes, score),
    unreached: count - marked.size - nodes.length,
  };
}
