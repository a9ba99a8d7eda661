/** An incremental C build, keyed by content. Several processes may share its folder. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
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
  ...INCLUDE_FOLDERS.map((folder) => `-I${inRoot(folder)}`),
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
 * The path of what is made from a file, named for all that goes into it.
 * @param {Toolchain} toolchain
 * @param {string} name
 * @param {string[]} inputs
 * @param {string} extension
 */
function outputPath({ folder }, name, inputs, extension) {
  const stem = relative(root, inRoot(name)).replace(/\W+/g, '-');
  return join(folder, `${stem}.${fingerprint(inputs)}${extension}`);
}

/**
 * Puts a finished file in place at once, and drops those made from older inputs.
 * @param {string} draft
 * @param {string} output
 */
function install(draft, output) {
  renameSync(draft, inRoot(output));
  const [stem, current, extension] = basename(output).split('.');
  for (const other of readdirSync(inRoot(dirname(output)))) {
    const parts = other.split('.');
    const outdated = parts[0] === stem && parts[1] !== current && parts[2] === extension;
    if (outdated) rmSync(inRoot(join(dirname(output), other)), { force: true });
  }
}

/**
 * Runs the compiler in a folder of its own. What it made before a failure is kept too.
 * @param {Toolchain} toolchain
 * @param {string[]} args
 * @param {[draft: string, output: string][]} products
 */
async function runCompiler({ compiler, folder }, args, products) {
  mkdirSync(inRoot(folder), { recursive: true });
  const cwd = mkdtempSync(join(inRoot(folder), 'draft-'));
  try {
    await run(compiler, args, { cwd });
  } finally {
    for (const [draft, output] of products) {
      if (existsSync(join(cwd, draft))) install(join(cwd, draft), output);
    }
    rmSync(cwd, { recursive: true });
  }
}

/** @typedef {{ source: string, object: string }} Unit */

/** @param {Unit} unit What the compiler calls the object. */
const draftName = ({ source }) => `${basename(source, '.c')}.o`;

/**
 * One batch for each processor, because emcc takes longer to start than to compile a file. Files
 * of one name go in different batches.
 * @param {Unit[]} units
 */
function inBatches(units) {
  /** @type {Unit[][]} */
  const batches = Array.from({ length: availableParallelism() }, () => []);
  for (const unit of units) {
    batches.sort((a, b) => a.length - b.length);
    const open = batches.find((batch) => !batch.map(draftName).includes(draftName(unit)));
    if (open) open.push(unit);
    else batches.push([unit]);
  }
  return batches.filter((batch) => batch.length > 0);
}

/**
 * Compiles the sources that have changed, in parallel. Returns the paths of all their objects.
 * @param {Toolchain} toolchain
 * @param {string[]} sources
 */
export async function compile(toolchain, sources) {
  const version = execFileSync(toolchain.compiler, ['--version'], { encoding: 'utf8' });
  const flags = [...languageFlags, ...toolchain.flags];
  // Without the checkout's own path, so that a copy of build/ serves another checkout.
  const settings = [version, ...flags.map((flag) => flag.replace(root, ''))];
  const units = sources.map((source) => ({
    source,
    object: outputPath(toolchain, source, [...settings, ...withHeaders(source)], '.o'),
  }));
  const outdated = units.filter(({ object }) => !existsSync(inRoot(object)));
  await mapInParallel(inBatches(outdated), (batch) => {
    const args = [...flags, '-c', ...batch.map(({ source }) => inRoot(source))];
    return runCompiler(
      toolchain,
      args,
      batch.map((unit) => [draftName(unit), unit.object]),
    );
  });
  return units.map(({ object }) => object);
}

/**
 * Links objects from `compile`, whose names stand for their content. Returns the program's path.
 * @param {Toolchain} toolchain
 * @param {string[]} objects
 * @param {string} name
 * @param {string} extension
 */
export async function link(toolchain, objects, name, extension) {
  const { flags, linkFlags } = toolchain;
  const inputs = [...flags, ...objects.map((object) => basename(object)), ...linkFlags];
  const output = outputPath(toolchain, name, inputs, extension);
  if (existsSync(inRoot(output))) return output;
  const draft = `program${extension}`;
  const args = [...flags, ...objects.map(inRoot), ...linkFlags, '-o', draft];
  await runCompiler(toolchain, args, [[draft, output]]);
  return output;
}
