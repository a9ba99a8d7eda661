/** Builds, then runs the tests whose path holds one of the arguments, or all of them. */
import { availableParallelism } from 'node:os';
import { listFiles } from './lib/files.mjs';
import { run, ScriptError, script } from './lib/processes.mjs';
import { provide } from './lib/provide.mjs';

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));
const filters = args.filter((arg) => !arg.startsWith('-'));

await script(async () => {
  const files = listFiles(['tests'], /\.test\.mjs$/).filter(
    (path) => filters.length === 0 || filters.some((filter) => path.includes(filter)),
  );
  if (files.length === 0) throw new ScriptError(`No test's path holds ${filters.join(' or ')}.`);

  await provide('packages', 'emscripten', 'sanitizers', 'chromium', 'git');
  await provide('firefox', 'pandoc', 'igraph', 'networkx');
  await run('./build.sh', []);
  // Once here, so that test files which start together do not each compile the core.
  if (filters.length === 0) await run(process.execPath, ['scripts/native.mjs']);

  // Node's default leaves one core idle, which is half of a small machine.
  const runner = ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
  await run(process.execPath, [...runner, ...flags, ...files], { stdio: 'inherit' });
});
