/** An incremental C build, keyed by content. Several processes may share its folder. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fingerprint, inRoot, readText, root } from './files.mjs';
import { mapInParallel, run } from './processes.mjs';

/**
 * @typedef {object} Toolchain
 * @property {string} compiler
 * @property {string} folder where its objects and programs are kept
 * @property {string[]} flags for compiling and for linking
 * @property {string[]} linkFlags
 */

const INCLUDE_FOLDERS = ['src', 'tests'];

/** The dialect and warnings of every build, and of clang-tidy. */
export const languageFlags = [
  '-std=c11',
  ...['-Wall', '-Wextra', '-Wshadow', '-Wstrict-prototypes', '-Wvla'],
  ...INCLUDE_FOLDERS.map((folder) => `-I${folder}`),
];

/**
 * A file's name and text, with those of every project header that it includes, however deep.
 * @param {string} source
 */
export function withHeaders(source) {
  const texts = new Map([[source, readText(source)]]);
  for (const [path, text] of texts) {
    for (const [, name] of text.matchAll(/^\s*#\s*include\s+"([^"]+)"/gm)) {
      const header = [dirname(path), ...INCLUDE_FOLDERS]
        .map((folder) => join(folder, name))
        .find((candidate) => existsSync(inRoot(candidate)));
      if (header && !texts.has(header)) texts.set(header, readText(header));
    }
  }
  return [...texts].flat();
}

/**
 * Runs the compiler unless its output for these inputs is there, and drops older outputs.
 * @param {Toolchain} toolchain
 * @param {{ name: string, extension: string, args: string[], inputs: string[] }} step
 */
async function produce({ compiler, folder }, { name, extension, args, inputs }) {
  const stem = `${relative(root, inRoot(name)).replace(/\W+/g, '-')}.`;
  const file = stem + fingerprint([...args, ...inputs]) + extension;
  const output = join(folder, file);
  if (existsSync(inRoot(output))) return output;

  const draft = join(inRoot(folder), `draft-${process.pid}-${file}`);
  await run(compiler, [...args, '-o', draft]);
  renameSync(draft, inRoot(output));
  for (const other of readdirSync(inRoot(folder))) {
    const outdated = other !== file && other.startsWith(stem) && other.endsWith(extension);
    if (outdated) rmSync(join(inRoot(folder), other), { force: true });
  }
  return output;
}

/**
 * Compiles the sources that have changed, in parallel. Returns the paths of all their objects.
 * @param {Toolchain} toolchain
 * @param {string[]} sources
 */
export function compile(toolchain, sources) {
  mkdirSync(inRoot(toolchain.folder), { recursive: true });
  const version = execFileSync(toolchain.compiler, ['--version'], { encoding: 'utf8' });
  return mapInParallel(sources, (source) =>
    produce(toolchain, {
      name: source,
      extension: '.o',
      args: [...languageFlags, ...toolchain.flags, '-c', source],
      inputs: [version, ...withHeaders(source)],
    }),
  );
}

/**
 * Links objects from `compile`, whose names stand for their content. Returns the program's path.
 * @param {Toolchain} toolchain
 * @param {string[]} objects
 * @param {string} name
 * @param {string} extension
 */
export function link(toolchain, objects, name, extension) {
  const args = [...toolchain.flags, ...objects, ...toolchain.linkFlags];
  return produce(toolchain, { name, extension, args, inputs: [] });
}
