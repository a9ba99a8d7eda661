/** Running other programs. */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from './files.mjs';

/** A failure whose message says all there is to say: a stack would not help. */
export class ScriptError extends Error {}

/**
 * Runs a script's work, and turns a ScriptError into one line and exit status 1.
 * @param {() => Promise<unknown>} work
 */
export async function script(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/**
 * Runs a program in the checkout. Its output goes to stderr unless `stdio` says otherwise, which
 * keeps stdout clean for `npm pack --json` and the like.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    spawn(program, args, { cwd: root, stdio: ['inherit', 2, 2], ...options })
      .on('error', (error) => reject(new ScriptError(`Cannot run ${program}: ${error.message}`)))
      .on('close', (status) =>
        status === 0 ? resolve() : reject(new ScriptError(`${program} failed.`)),
      );
  });
}

/**
 * Waits for every task, so that none is left running, and then throws the first failure.
 * @param {unknown[]} tasks
 */
export async function allOf(tasks) {
  await Promise.allSettled(tasks);
  await Promise.all(tasks);
}

/**
 * Maps with one task a core. Every task runs, so that one pass shows every failure.
 * @template Item, Result
 * @param {Item[]} items
 * @param {(item: Item) => Promise<Result>} task
 */
export async function mapInParallel(items, task) {
  /** @type {Result[]} */
  const results = [];
  /** @type {unknown[]} */
  const failures = [];
  const queue = items.entries();
  const lane = async () => {
    for (const [index, item] of queue) {
      try {
        results[index] = await task(item);
      } catch (error) {
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
  if (failures.length > 0) throw failures[0];
  return results;
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
