/** Paths in the checkout, and writing that leaves unchanged files alone. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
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
