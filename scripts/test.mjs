/** Builds, then runs the tests whose path holds one of the arguments, or all of them. */
import { availableParallelism } from 'node:os';
import { writeBatches } from './lib/batches.mjs';
import { withoutCertificates } from './lib/certificates.mjs';
import { listFiles } from './lib/files.mjs';
import { allOf, run, ScriptError, script } from './lib/processes.mjs';
import { provide } from './lib/provide.mjs';
import { shortRunFlags } from './lib/v8.mjs';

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

  // One more than there are cores, because a browser's test often waits for a frame or a poll.
  const concurrency = availableParallelism() + 1;
  const runner = ['--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`];
  const env = withoutCertificates(process.env);
  const all = [...shortRunFlags(), ...runner, ...flags, ...writeBatches(files)];
  await run(process.execPath, all, { stdio: 'inherit', env });
});
