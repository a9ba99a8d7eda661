/**
 * Test files of one folder share a process. Loading Playwright, starting a browser and compiling the
 * engine cost more than most files' tests, and a batch pays for them once.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { inRoot, writeText } from './files.mjs';

const MOST_FILES = 10;

/** They start first, so that the short ones fill the end of the run. */
const LONGEST = ['browser', 'embed', 'package', 'measures', 'read', 'share', 'released'];

/** @param {string} path */
const folderOf = (path) => path.split('/')[1];

/** @param {string} folder */
const placeOf = (folder) => (LONGEST.includes(folder) ? LONGEST.indexOf(folder) : LONGEST.length);

/**
 * No test starts until all files are loaded: the runner ends once it has no test left.
 * @param {string[]} files
 */
const batchOf = (files) => `import { before, test } from 'node:test';

let start;
const loaded = new Promise((resolve) => (start = resolve));
before(() => loaded);
for (const file of ${JSON.stringify(files.map((file) => pathToFileURL(inRoot(file))))}) {
  await import(file).catch((error) => void test(file, () => Promise.reject(error)));
}
start();
`;

/**
 * Writes a test file for each batch, and returns their paths. The runner takes them by name.
 * @param {string[]} files
 */
export function writeBatches(files) {
  const scratch = mkdtempSync(`${tmpdir()}/nearwalk-batches-`);
  process.on('exit', () => rmSync(scratch, { recursive: true }));
  const folders = [...new Set(files.map(folderOf))].sort((a, b) => placeOf(a) - placeOf(b));
  const batches = folders.flatMap((folder) => {
    const own = files.filter((file) => folderOf(file) === folder);
    const length = Math.ceil(own.length / MOST_FILES);
    return Array.from({ length }, (_, part) => own.filter((_, at) => at % length === part));
  });
  return batches.map((batch, at) => {
    const path = `${scratch}/${String(at).padStart(3, '0')}-${folderOf(batch[0])}.mjs`;
    writeText(path, batchOf(batch));
    return path;
  });
}
