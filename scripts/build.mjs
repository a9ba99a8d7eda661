/** Sources -> dist/. Run it through build.sh, which first installs what it needs. */

import { buildFoods } from '../samples/derive/foods.mjs';
import { buildBinding } from './build/binding.mjs';
import { buildCli } from './build/cli.mjs';
import { buildCore } from './build/core.mjs';
import { buildDeclarations } from './build/declarations.mjs';
import { buildElement } from './build/element.mjs';
import { buildFlights } from './build/flights.mjs';
import { buildLesson } from './build/lesson.mjs';
import { buildLibrary } from './build/library.mjs';
import { notices } from './build/notices.mjs';
import { buildPage } from './build/page.mjs';
import { buildSamples } from './build/samples.mjs';
import { buildWordnet } from './build/wordnet.mjs';
import { root, writeText } from './lib/files.mjs';
import { script } from './lib/processes.mjs';

process.chdir(root);

const quick = process.argv.includes('--quick');

/**
 * @param {string} name
 * @param {() => unknown} work
 */
async function stage(name, work) {
  console.error(name);
  await work();
}

await script(async () => {
  await Promise.all([
    stage('Compiling the C core to WebAssembly', () => buildCore(quick)),
    quick || stage('Writing the type declarations', buildDeclarations),
  ]);
  await stage('Writing the TypeScript side of the core', buildBinding);
  await stage('Bundling the library', buildLibrary);
  await stage('Deriving the sample graphs', () => {
    buildFlights();
    buildFoods();
    return buildSamples();
  });
  // In this order, because each file's notices name all that has been bundled up to then.
  await stage('Bundling the element', buildElement);
  await stage('Bundling the lesson', buildLesson);
  await stage('Bundling the page', buildPage);
  await stage('Bundling the command line', buildCli);
  await stage('Deriving the WordNet sample', async () => {
    writeText('dist/THIRD-PARTY-NOTICES.txt', notices([await buildWordnet()]));
  });
});
