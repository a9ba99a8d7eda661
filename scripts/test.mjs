/** Builds, then runs the tests whose path holds one of the arguments, or all of them. */
import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { writeBatches } from './lib/batches.mjs';
import { withoutCertificates } from './lib/certificates.mjs';
import { listFiles } from './lib/files.mjs';
import { allOf, run, ScriptError, script } from './lib/processes.mjs';
import { provide } from './lib/provide.mjs';

/** Tests are short and make many engines, so V8 would spend most of its time optimising and collecting. */
const V8_FLAGS = [
  '--interrupt-budget=1000000',
  '--min-semi-space-size=16',
  '--initial-old-space-size=512',
  '--wasm-lazy-validation',
];

/** Each version of Node has its own, and refuses to start with another. */
function knownV8Flags() {
  const known = execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' });
  return V8_FLAGS.filter((flag) => known.includes(`  ${flag.split('=')[0]} (`));
}

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));
const filters = args.filter((arg) => !arg.startsWith('-'));

await script(async () => {
  const files = listFiles(['tests'], /\.test\.mjs$/).filter(
    (path) => filters.length === 0 || filters.some((filter) => path.includes(filter)),
  );
  if (files.length === 0) throw new ScriptError(`No test's path holds ${filters.join(' or ')}.`);

  await provide('packages', 'emscripten', 'sanitizers');
  // Installing and linking each keep only one core busy.
  await allOf([
    provide('chromium', 'firefox', 'git', 'pandoc', 'igraph', 'networkx'),
    run('./build.sh', []),
    // Once here, so that test files which start together do not each compile the core.
    filters.length === 0 && run(process.execPath, ['scripts/native.mjs']),
  ]);

  // Node's default leaves one core idle, which is half of a small machine.
  const runner = ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
  const env = withoutCertificates(process.env);
  const all = [...knownV8Flags(), ...runner, ...flags, ...writeBatches(files)];
  await run(process.execPath, all, { stdio: 'inherit', env });
});
