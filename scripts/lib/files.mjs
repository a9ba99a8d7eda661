/** Paths in the checkout, and writing that leaves unchanged files alone. */
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../../..');

/** @param {string} path relative to the checkout, or absolute */
export const inRoot = (path) => resolve(root, path);

/** @param {string} path */
export const readText = (path) => readFileSync(inRoot(path), 'utf8');

/**
 * The files under some folders whose names match, sorted, relative to the checkout.
 * @param {string[]} folders
 * @param {RegExp} pattern
 */
export function listFiles(folders, pattern) {
  return folders
    .filter((folder) => existsSync(inRoot(folder)))
    .flatMap((folder) =>
      readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map((name) =>
        join(folder, name),
      ),
    )
    .filter((path) => pattern.test(path))
    .sort();
}

/**
 * @param {string} path
 * @param {string} text
 */
export function writeText(path, text) {
  if (existsSync(inRoot(path)) && readText(path) === text) return;
  mkdirSync(dirname(inRoot(path)), { recursive: true });
  writeFileSync(inRoot(path), text);
}

/** @param {string[]} parts */
export function fingerprint(parts) {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
}

/** What is slow to make and named for its content, so that any checkout may use it. */
export const CACHE = process.env.NEARWALK_CACHE ?? 'build/cache';

/**
 * The folder that `make` fills from these inputs. It runs only if the cache has no such folder.
 * @param {string} name
 * @param {string[]} inputs paths
 * @param {(folder: string) => unknown} make
 */
export async function cached(name, inputs, make) {
  const parent = inRoot(join(CACHE, name));
  const folder = join(parent, fingerprint([...inputs, ...inputs.map(readText)]));
  if (existsSync(folder)) return folder;
  rmSync(parent, { recursive: true, force: true });
  const draft = join(parent, 'draft');
  mkdirSync(draft, { recursive: true });
  await make(draft);
  renameSync(draft, folder);
  return folder;
}
