/** web/element/ -> the classic script with the engine inside, and a module for bundlers. */
import { readText, writeText } from '../lib/files.mjs';
import { bundle, outputOf } from './bundle.mjs';
import { platformAliases } from './library.mjs';
import { notices } from './notices.mjs';
import { oldSyntax, withBrowserCheck, withColourFallback } from './old-browsers.mjs';

const PLACEHOLDER = '"the styles of the element"';

/** @param {string} css A rem would let the host page's font size into the figure. */
const withoutRems = (css) => css.replace(/(\d*\.?\d+)rem\b/g, (_, rems) => `${16 * rems}px`);

/** @param {string} script A classic script is read in its page's encoding, whatever that is. */
const asAscii = (script) =>
  script.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** @param {import('esbuild').BuildOptions} options */
async function bundleWithStyles(options) {
  const result = await bundle({
    outdir: 'dist',
    write: false,
    minify: true,
    define: { ELEMENT_STYLES: PLACEHOLDER },
    ...oldSyntax,
    ...options,
  });
  const styles = JSON.stringify(withoutRems(withColourFallback(outputOf(result, '.css'))));
  return outputOf(result, '.js').replace(PLACEHOLDER, () => styles);
}

/** As a function, whose text a page can hand to a worker: see formats-apart.ts. */
function formatsFile() {
  const wrapped = `function nearwalkFormatsScript(){${readText('build/formats.txt')}}`;
  return `${wrapped}\nif (!self.document) nearwalkFormatsScript();\n`;
}

export async function buildElement() {
  const [script, module] = await Promise.all([
    bundleWithStyles({
      entryPoints: ['web/element/script.ts'],
      format: 'iife',
      globalName: 'Nearwalk',
      alias: {
        ...platformAliases('browser'),
        'nearwalk:formats': './wasm/api/platform/formats-apart.ts',
      },
    }),
    bundleWithStyles({
      entryPoints: ['web/element/define.ts'],
      format: 'esm',
      external: ['nearwalk'],
    }),
  ]);
  const licences = `/*!\n${notices().replaceAll('*/', '* /')}*/\n`;
  // So that it can be pasted into a page, too. esbuild escapes closing tags itself.
  const safe = asAscii(withBrowserCheck(script, 'element') + licences).replaceAll(
    '<!--',
    '\\x3C!--',
  );
  writeText('dist/nearwalk-element.js', safe);
  writeText('dist/nearwalk-formats.js', asAscii(formatsFile() + licences));
  writeText('dist/element.js', module + licences);
}
