/** Labels: each label's scores are a task for the pool, and the votes are counted in label order. */

import type { Votes } from '../../contract/calls/index.js';
import { NearwalkError } from '../../contract/errors.js';
import { parameters } from '../../contract/measures.js';
import type {
  Classification,
  ClassifyOptions,
  Label,
  Labels,
  LabelTable,
  LabelTableOptions,
} from '../../contract/types/applications.js';
import type { FileSource } from '../../contract/types/sources.js';
import {
  badOption,
  checkChoice,
  checkFlag,
  checkName,
  checkNumber,
  checkOptionNames,
} from '../../contract/validate.js';
import type { Connection } from '../connection.js';
import { cutSource, isFile } from '../opening/chunks.js';
import { Pool } from '../pool.js';

const DISCOUNT = 0.95;
const OPTIONS = ['discount', 'balance', 'follow', 'unknown', 'workers', 'signal', 'onProgress'];

/** The names of the marked nodes, by label. */
function groupMarks<Value extends Label>(labels: Labels<Value>): Map<Value, string[]> {
  const refuse = (value: unknown) =>
    badOption('labels', 'an object or pairs that give nodes their labels', value);
  if (typeof labels !== 'object' || labels === null) throw refuse(labels);
  const groups = new Map<Value, string[]>();
  for (const pair of Symbol.iterator in labels ? labels : Object.entries(labels)) {
    if (!Array.isArray(pair)) throw refuse(pair);
    const [node, label] = pair as [unknown, Value];
    if (!['string', 'number', 'boolean'].includes(typeof label) || label === '') {
      throw badOption('label', 'some text, a number, true or false', label);
    }
    if (!groups.has(label)) groups.set(label, []);
    groups.get(label)?.push(checkName(node));
  }
  if (groups.size === 0) throw new NearwalkError('bad-option', 'Give at least one node a label.');
  return groups;
}

export async function classify<Value extends Label>(
  connection: Connection,
  given: Labels<Value>,
  options: ClassifyOptions,
): Promise<Classification<Value>> {
  checkOptionNames(options, OPTIONS);
  const settings = {
    discount: checkNumber('discount', options.discount ?? DISCOUNT, parameters.discount),
    balanced: checkFlag('balance', options.balance) ?? true,
    follow: checkChoice('follow', options.follow ?? 'both', ['both', 'out', 'in'] as const),
  };
  const skip = checkChoice('unknown', options.unknown ?? 'refuse', ['refuse', 'skip']) === 'skip';
  const groups = [...groupMarks(given)];

  const pool = new Pool(connection, { workers: options.workers, signal: options.signal });
  try {
    const { marked, skipped } = await pool.first.call('findMarks', { groups, skip });
    const shares = marked.map(() => 0);
    const report = (task: number, share: number) => {
      shares[task] = share;
      options.onProgress?.({ done: shares.reduce((a, b) => a + b), total: shares.length });
    };
    const tasks = pool.map(marked.length, (worker, task) =>
      worker.call(
        'scoreLabel',
        { marks: marked[task].nodes, ...settings },
        { onProgress: options.onProgress && ((share: number) => report(task, share)) },
      ),
    );
    let votes: Votes | undefined;
    let label = 0;
    for await (const scores of tasks) {
      const transfer = [scores, votes ?? []].flat().map(({ buffer }) => buffer as ArrayBuffer);
      votes = await pool.first.call('vote', { votes, scores, label }, { transfer });
      report(label++, 1);
    }

    const marks = marked.map(({ nodes }) => nodes);
    const winners = await pool.first.call('winners', { votes: votes as Votes, marks });
    const labels = marked.map(({ label, ids }) => ({
      label: label as Value,
      marks: ids,
      found: 0,
    }));
    const [ids, names] = [winners.ids, winners.names].map((text) => text.split('\0'));
    const results = Array.from(winners.scores, (score, at) => {
      const winner = labels[winners.labels[at]];
      winner.found++;
      return { node: ids[at], label: winner.label, score, ...(names[at] && { name: names[at] }) };
    });
    return { results, labels, unreached: winners.unreached, skipped };
  } finally {
    pool.close();
  }
}

export async function readLabels(
  connection: Connection,
  source: FileSource,
  options: LabelTableOptions,
): Promise<LabelTable> {
  checkOptionNames(options, ['column', 'signal']);
  const { column, signal = new AbortController().signal } = options;
  if (!isFile(source)) throw badOption('source', 'the text or the bytes of a table', source);
  if (column !== undefined && typeof column !== 'string')
    throw badOption('column', 'a heading', column);
  const chunks: Uint8Array[] = [];
  for await (const chunk of cutSource(source, signal)) chunks.push(chunk as Uint8Array);
  return connection.call('readLabels', { chunks, column }, { signal });
}
