/** The snippets of docs/getting-started.md, with the answer that its prose gives. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cliPath } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { html, listed, serveSite, snippets, useVisitor } from '../support/site.mjs';

const visit = useVisitor();
const snippet = (language) => snippets('getting-started.md', language).at(-1);

test('the commands and the program run', () => {
  const scratch = scratchFolder();
  scratch.write('letters.csv', snippet('csv'));
  const node = (...args) =>
    execFileSync(process.execPath, args, { cwd: scratch.path, encoding: 'utf8' });
  const commands = snippet('sh').trim().split('\n');
  const [table] = commands.map((line) => node(cliPath, ...line.split(' ').slice(2)));
  assert.match(table, /9 nodes, 12 edges.*Ben.*Cleo.*Eli/s);
  assert.match(readFileSync(join(scratch.path, 'letters.html'), 'utf8'), /"nodes":\["Ada"\]/);

  const program = snippet('js').replace("'nearwalk'", `'${import.meta.resolve('nearwalk')}'`);
  assert.match(node(scratch.write('closest.mjs', program)), /^Ben 5\.1\nCleo .*\nEli .*\n$/);
});

test('the figure answers', async (t) => {
  const files = { 'index.html': html(snippet('html')), 'letters.csv': snippet('csv') };
  const page = await visit(t, (await serveSite(t, files)).url);
  assert.deepEqual(await listed(page.locator('nearwalk-graph')), ['Ben', 'Cleo', 'Eli']);
});
