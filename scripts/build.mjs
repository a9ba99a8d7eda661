/** Sources -> dist/. Run it through build.sh, which first installs what it needs. */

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

await script(async () => {
  buildFlights();
  await Promise.all([buildCore(), buildDeclarations()]);
  await buildLibrary();
  // Before the command line, whose libraries do not belong in the page's notices.
  await buildElement();
  await buildLesson();
  await buildPage();
  await Promise.all([buildCli(), buildSamples()]);
  writeText('dist/THIRD-PARTY-NOTICES.txt', notices([buildWordnet()]));
});
