/** The package as its users get it. A copy of the checkout is packed, so dist/ is left alone. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { withCertificates } from '../../scripts/lib/certificates.mjs';
import { CACHE, inRoot, root } from '../../scripts/lib/files.mjs';
import { startServer } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const CONSUMER = `
import { type Graph, NearwalkError, openGraph, type Ranking } from 'nearwalk';
const graph: Graph = await openGraph('a b\\nb c\\n');
const ranking: Ranking = await graph.nearest('a', { k: 1 });
// @ts-expect-error: the declarations know the measures
const failure: unknown = await graph.nearest('a', { measure: 'x' }).catch((error) => error);
console.log(ranking.results[0].node, failure instanceof NearwalkError);
`;

const scratch = scratchFolder();
const checkout = join(scratch.path, 'checkout');
// Without the settings that `npm test` and a Git hook hand down.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|GIT_|NODE_TEST)/.test(name)),
);
// The cache is keyed by content: a source that the copy lacks, or has otherwise, finds nothing there.
env.NEARWALK_CACHE = join(scratch.path, 'cache');
cpSync(inRoot(CACHE), env.NEARWALK_CACHE, { recursive: true });

function run(cwd, program, args, options = {}) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', ...options });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

for (const name of readdirSync(root)) {
  if (['.git', 'build', 'dist', 'node_modules'].includes(name)) continue;
  cpSync(inRoot(name), join(checkout, name), { recursive: true });
}
const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
run(checkout, 'git', ['init', '--quiet']);
run(checkout, 'git', ['add', '--all']);
run(checkout, 'git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '--message=Copy']);

function install(name, ...args) {
  const project = dirname(scratch.write(`${name}/package.json`, '{ "type": "module" }'));
  scratch.write(`${name}/main.mts`, CONSUMER);
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  run(project, 'npm', ['install', ...flags, ...args], { env: withCertificates(env) });
  return project;
}

async function checkInstalled(t, project) {
  buildSync({ entryPoints: [join(project, 'main.mts')], outfile: join(project, 'main.js') });
  assert.equal(run(project, process.execPath, ['main.js'], { timeout: 30_000 }), 'b true\n');

  const program = join(project, 'node_modules/.bin/nearwalk');
  assert.equal(
    JSON.parse(run(project, program, ['info', '-', '--json'], { input: 'a b' })).nodes,
    2,
  );
  const page = await (await fetch(await startServer(t, undefined, program))).text();
  assert.match(page, /^<!doctype html>/i);
}

test('the tarball works with no script and no dependency', async (t) => {
  symlinkSync(inRoot('node_modules'), join(checkout, 'node_modules'));
  const tarball = run(checkout, 'npm', ['pack', '--silent']).trim();
  const project = install('from-tarball', '--ignore-scripts', '--offline', join(checkout, tarball));
  await checkInstalled(t, project);

  const installed = join(project, 'node_modules/nearwalk');
  assert.match(readFileSync(join(installed, 'LICENSE'), 'utf8'), /^MIT License/);
  assert.ok(existsSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt')));

  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    await t.test(`its declarations resolve under ${resolution}`, () => {
      const flags = ['--strict', '--noEmit', '--skipDefaultLibCheck', '--target', 'es2022'];
      const modules = ['--module', module, '--moduleResolution', resolution];
      const tsc = inRoot('node_modules/.bin/tsc');
      assert.equal(run(project, tsc, [...flags, ...modules, 'main.mts']), '');
    });
  }

  await t.test('a bundler for browsers gets the build without Node', () => {
    const options = { absWorkingDir: project, bundle: true, format: 'esm', write: false };
    const { metafile } = buildSync({ ...options, entryPoints: ['main.mts'], metafile: true });
    assert.ok('node_modules/nearwalk/dist/browser.js' in metafile.inputs);
  });
});

test('a Git URL builds from what is committed', async (t) => {
  await checkInstalled(t, install('from-git', `git+${pathToFileURL(checkout)}`));
});
