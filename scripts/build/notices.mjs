/** The licences and credits of whatever has been bundled. */
import { readdirSync } from 'node:fs';
import { inRoot, readText } from '../lib/files.mjs';
import { ScriptError } from '../lib/processes.mjs';
import { bundledFiles } from './bundle.mjs';

/** Inputs that hold others' work and are no npm package, with their file in notices/. */
const OTHER_WORKS = {
  'build/core.wasm': 'emscripten.txt',
  'build/flight-tables.js': 'flights.txt',
  'build/food-tables.js': 'wordnet.txt',
  'samples/karate.ts': 'karate.txt',
};

/** @param {string} folder */
function packageNotice(folder) {
  const { name, version, license } = JSON.parse(readText(`${folder}/package.json`));
  const files = readdirSync(inRoot(folder)).filter((file) =>
    /^(licen[cs]e|copying|notice)/i.test(file),
  );
  if (files.length === 0) throw new ScriptError(`${name} is bundled but has no licence file.`);
  const texts = files.sort().map((file) => readText(`${folder}/${file}`).trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** @param {string[]} more the notices of files that are shipped beside the bundles */
export function notices(more = []) {
  const folders = [...bundledFiles].flatMap(
    (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  const sections = [
    `Nearwalk\n\n${readText('LICENSE')}\nIt includes the following works.`,
    ...[...new Set(folders)].sort().map(packageNotice),
    ...Object.entries(OTHER_WORKS)
      .filter(([input]) => bundledFiles.has(input))
      .map(([, file]) => readText(`scripts/build/notices/${file}`).trim()),
    ...more.map((notice) => notice.trim()),
  ];
  return `${sections.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}

/**
 * Adds the notices to a page, at its end: the character set must be declared in the first kilobyte.
 * @param {string} html
 */
export function withNotices(html) {
  return `${html.trimEnd()}\n<!--\n${notices().replace(/--(?=!?>)/g, '- -')}-->\n`;
}
