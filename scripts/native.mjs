/** Compiles the core under sanitizers. Given C files, links them with it and prints the path. */
import { compile, link } from './lib/compile.mjs';
import { inRoot, listFiles } from './lib/files.mjs';
import { script } from './lib/processes.mjs';
import { sanitized } from './lib/toolchains.mjs';

await script(async () => {
  const files = process.argv.slice(2);
  const objects = await compile(sanitized, [...files, ...listFiles(['src'], /\.c$/)]);
  if (files.length > 0) console.log(inRoot(await link(sanitized, objects, files[0], '.bin')));
});
