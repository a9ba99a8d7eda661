/** Runs every linter, or those named. `--write` formats and applies the safe fixes instead. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { buildBinding } from './build/binding.mjs';
import { languageFlags, withHeaders } from './lib/compile.mjs';
import { fingerprint, inRoot, listFiles, readText, writeText } from './lib/files.mjs';
import { findClangTidy } from './lib/needs.mjs';
import { mapInParallel, run, ScriptError, script } from './lib/processes.mjs';
import { provide } from './lib/provide.mjs';
import { shortRunFlags } from './lib/v8.mjs';

const C_FOLDERS = ['src', 'tests'];
const cFiles = listFiles(C_FOLDERS, /\.[ch]$/);
const biome = inRoot('node_modules/.bin/biome');

/** Skips the files that have passed as they are now. */
async function clangTidy() {
  const program = findClangTidy() ?? 'clang-tidy';
  const configs = ['.clang-tidy', ...listFiles(C_FOLDERS, /\.clang-tidy$/)].map(readText);
  const version = execFileSync(program, ['--version'], { encoding: 'utf8' });
  // Without carets the compiler does not count aloud the warnings that it hid in system headers.
  const flags = [...languageFlags, '-fno-caret-diagnostics'];
  await mapInParallel(listFiles(C_FOLDERS, /\.c$/), async (source) => {
    const stamp = `build/tidy/${fingerprint([version, ...flags, ...configs, ...withHeaders(source)])}`;
    if (existsSync(inRoot(stamp))) return;
    await run(program, ['--quiet', source, '--', ...flags]);
    writeText(stamp, '');
  });
}

/** @type {Record<string, () => Promise<void>>} */
const linters = {
  'clang-format': () => run('clang-format', ['--dry-run', '--Werror', ...cFiles]),
  'clang-tidy': clangTidy,
  biome: () => run(biome, ['check', '--error-on-warnings']),
  tsc: async () => {
    await provide('emscripten');
    buildBinding();
    await run(process.execPath, [...shortRunFlags(), inRoot('node_modules/typescript/bin/tsc')]);
  },
};

async function format() {
  await provide('packages', 'clang-format');
  await run('clang-format', ['-i', ...cFiles]);
  await run(biome, ['check', '--write']);
}

/** @param {string[]} names */
async function lint(names) {
  const unknown = names.find((name) => !Object.hasOwn(linters, name));
  if (unknown) throw new ScriptError(`No "${unknown}" among: ${Object.keys(linters).join(', ')}.`);
  await provide(...names.map((name) => (name.startsWith('clang') ? name : 'packages')));

  /** @type {string[]} */
  const failed = [];
  for (const name of names) {
    console.error(`Checking with ${name}`);
    await linters[name]().catch((error) => {
      if (!(error instanceof ScriptError)) throw error;
      failed.push(name);
    });
  }
  if (failed.length > 0) throw new ScriptError(`Not clean: ${failed.join(', ')}.`);
}

const args = process.argv.slice(2);
await script(() =>
  args.includes('--write') ? format() : lint(args.length > 0 ? args : Object.keys(linters)),
);
