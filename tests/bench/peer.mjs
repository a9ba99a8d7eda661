import { spawnSync } from 'node:child_process';
import { inRoot } from '../../scripts/lib/files.mjs';
import { python } from '../../scripts/lib/needs.mjs';
import { ScriptError } from '../../scripts/lib/processes.mjs';

/**
 * Runs peers/NAME.py on an input, read as Nearwalk's `summary` says, and returns what it reports.
 * A peer that reads another graph than Nearwalk did ends the run.
 */
export function runPeer(name, input, summary, parameters = {}) {
  const request = {
    path: input.path,
    cache: inRoot('build/bench'),
    directed: summary.directed,
    weighted: summary.weighted,
    header: summary.notes.some(({ code }) => code === 'header'),
    ...parameters,
  };
  const { status, stdout } = spawnSync(python, ['-B', inRoot(`tests/bench/peers/${name}.py`)], {
    input: JSON.stringify(request),
    stdio: ['pipe', 'pipe', 'inherit'],
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new ScriptError(`The peer ${name} failed on ${input.path}.`);
  const reply = JSON.parse(stdout);
  if (reply.nodes !== summary.nodes || reply.edges !== summary.edges) {
    throw new ScriptError(
      `The peer read ${reply.nodes} nodes and ${reply.edges} edges, but Nearwalk ` +
        `${summary.nodes} and ${summary.edges}. Give a plain edge list.`,
    );
  }
  return reply;
}

/** Distinct node ids, drawn uniformly. The API has no list of nodes, so the peers' reader draws. */
export function randomNodes(input, summary, count, seed) {
  return runPeer('random_nodes', input, summary, { count, seed }).ids;
}
