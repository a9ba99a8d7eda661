/** web/ -> dist/nearwalk.html: one file that makes no request. Needs dist/browser.js. */
import { readText, writeText } from '../lib/files.mjs';
import { bundle } from './bundle.mjs';
import { withNotices } from './notices.mjs';

export async function buildPage() {
  const { outputFiles = [] } = await bundle({
    entryPoints: ['web/page/main.tsx'],
    outdir: 'dist',
    write: false,
    minify: true,
    format: 'iife',
    alias: { nearwalk: './dist/browser.js' },
  });
  /** @param {string} extension */
  const output = (extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  // esbuild escapes closing tags itself. An opening comment would also upset the HTML parser.
  const script = output('.js').replaceAll('<!--', '\\x3C!--');
  /** @type {Record<string, string>} */
  const parts = { style: output('.css'), script };
  const template = readText('web/page/template.html');
  const page = template.replace(
    /<!-- (style|script) -->/g,
    (_, tag) => `<${tag}>${parts[tag]}</${tag}>`,
  );
  writeText('dist/nearwalk.html', withNotices(page));
}
