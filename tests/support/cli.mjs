import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { inRoot } from '../../scripts/lib/files.mjs';

export const cliPath = inRoot('dist/cli.js');

/** Runs the built command line to its end: `{ status, stdout, stderr }`. */
export function nearwalk(args, input = '') {
  const options = { input, encoding: 'utf8', timeout: 60_000, maxBuffer: 2 ** 26 };
  return spawnSync(process.execPath, [cliPath, ...args], options);
}

/** Starts the app's server until the test ends, and returns its URL. */
export async function startServer(test, args = ['--port', '0'], program = cliPath) {
  const server = spawn(process.execPath, [program, ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  test.after(() => server.kill());
  const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  const address = String(greeting).match(/http:\S+/);
  if (!address) throw new Error(`The server did not start: ${greeting}`);
  return new URL(address[0]);
}
