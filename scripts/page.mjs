/** web/ -> dist/nearwalk.html: one file that makes no request. Needs dist/browser.js. */
import { readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';

export async function buildPage() {
  const { outputFiles } = await build({
    entryPoints: ['web/page/main.tsx'],
    outdir: 'dist',
    write: false,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    alias: { nearwalk: './dist/browser.js' },
    logLevel: 'warning',
  });
  /** @param {string} extension */
  const output = (extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  // esbuild escapes closing tags itself. An opening comment would also upset the HTML parser.
  const script = output('.js').replaceAll('<!--', '\\x3C!--');
  /** @type {Record<string, string>} */
  const parts = { style: output('.css'), script };
  const template = await readFile('web/page/template.html', 'utf8');
  const page = template.replace(
    /<!-- (style|script) -->/g,
    (_, tag) => `<${tag}>${parts[tag]}</${tag}>`,
  );
  await writeFile('dist/nearwalk.html', page);
}
