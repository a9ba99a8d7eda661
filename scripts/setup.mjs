/** Installs the named needs that this machine lacks: `node scripts/setup.mjs packages chromium`. */

import { script } from './lib/processes.mjs';
import { provide } from './lib/provide.mjs';

await script(() => provide(...process.argv.slice(2)));
