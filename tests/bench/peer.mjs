import { spawnSync } from 'node:child_process';
import { inRoot } from '../../scripts/lib/files.mjs';
import { python } from '../../scripts/lib/needs.mjs';
import { ScriptError } from '../../scripts/lib/processes.mjs';

function requestFor(input, summary, parameters) {
  return JSON.stringify({
    path: input.path,
    cache: inRoot('build/bench'),
    directed: summary.directed,
    weighted: summary.weighted,
    header: summary.notes.some(({ code }) => code === 'header'),
    ...parameters,
  });
}

/** A peer that reads another graph than Nearwalk did ends the run. */
function ask(name, [program, ...args], input, summary, request) {
  const { status, stdout } = spawnSync(program, args, {
    input: request,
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

/** Runs peers/NAME.py on an input, read as Nearwalk's `summary` says, and returns its report. */
export function runPeer(name, input, summary, parameters = {}) {
  const command = [python, '-B', inRoot(`tests/bench/peers/${name}.py`)];
  return ask(name, command, input, summary, requestFor(input, summary, parameters));
}

/** The same for peers/NAME.mjs. */
export function runNodePeer(name, input, summary, parameters = {}) {
  const command = [
    process.execPath,
    '--max-old-space-size=8192',
    inRoot(`tests/bench/peers/${name}.mjs`),
  ];
  return ask(name, command, input, summary, requestFor(input, summary, parameters));
}

/**
 * Distinct node ids, drawn uniformly from all nodes or from the `among` best connected. The API has
 * no list of nodes, so the peers' reader draws.
 */
export function randomNodes(input, summary, count, seed, among) {
  return runPeer('random_nodes', input, summary, { count, seed, among }).ids;
}
