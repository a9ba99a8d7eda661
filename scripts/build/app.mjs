import { readText, writeText } from '../lib/files.mjs';
import { buildPage } from '../page.mjs';
import { bundle } from './bundle.mjs';
import { withNotices } from './notices.mjs';

const PAGE = 'dist/nearwalk.html';

/** The single-file app, with the notices of what is inside it. */
export async function buildApp() {
  // A dry run, to record the libraries that the page takes in.
  await bundle({
    entryPoints: ['web/page/main.tsx'],
    outdir: 'dist',
    write: false,
    external: ['nearwalk'],
  });
  await buildPage();
  writeText(PAGE, withNotices(readText(PAGE)));
}
