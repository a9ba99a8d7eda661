/** web/ -> dist/nearwalk.html: one file that makes no request. Needs dist/browser.js. */
import { readText, writeText } from '../lib/files.mjs';
import { bundle, outputOf } from './bundle.mjs';
import { withNotices } from './notices.mjs';
import { oldSyntax, withBrowserCheck, withColourFallback } from './old-browsers.mjs';

export async function buildPage() {
  const result = await bundle({
    entryPoints: ['web/app/page/main.tsx'],
    outdir: 'dist',
    write: false,
    minify: true,
    ...oldSyntax,
    format: 'iife',
    alias: { nearwalk: './dist/browser.js' },
  });
  // esbuild escapes closing tags itself. An opening comment would also upset the HTML parser.
  const script = withBrowserCheck(outputOf(result, '.js'), 'page').replaceAll('<!--', '\\x3C!--');
  /** @type {Record<string, string>} */
  const parts = { style: withColourFallback(outputOf(result, '.css')), script };
  const template = readText('web/app/page/template.html');
  const page = template.replace(
    /<!-- (style|script) -->/g,
    (_, tag) => `<${tag}>${parts[tag]}</${tag}>`,
  );
  writeText('dist/nearwalk.html', withNotices(page));
  await bundle({
    entryPoints: ['web/app/page/offline-worker.ts'],
    outfile: 'dist/nearwalk-offline.js',
    format: 'iife',
  });
}
