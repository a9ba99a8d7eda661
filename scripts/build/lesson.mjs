/** web/lesson/ -> dist/lesson.html, with the element's script inside just as it is shipped. */
import { readText, writeText } from '../lib/files.mjs';
import { bundle, outputOf } from './bundle.mjs';
import { oldSyntax, withColourFallback } from './old-browsers.mjs';

export async function buildLesson() {
  // Not minified: a teacher may want to read how it is done.
  const result = await bundle({
    entryPoints: ['web/lesson/main.ts'],
    outdir: 'dist',
    write: false,
    format: 'iife',
    ...oldSyntax,
  });
  /** @type {Record<string, string>} */
  const parts = {
    style: `<style>${withColourFallback(outputOf(result, '.css'))}</style>`,
    script: `<script>${outputOf(result, '.js')}</script>`,
    element: `<script>${readText('dist/nearwalk-element.js')}</script>`,
  };
  const template = readText('web/lesson/lesson.html');
  writeText(
    'dist/lesson.html',
    template.replace(/<!-- (style|script|element) -->/g, (_, name) => parts[name]),
  );
}
