/** The options of measures, on the commands that take them. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nearwalk } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const file = scratchFolder().write('owned.csv', 'user,item\na,x\na,y\nb,y\nb,z\n');

test('recommend passes them on', () => {
  const flags = ['--two-mode', '--measure', 'truncated-hitting-from', '--horizon', '4', '--json'];
  const { results } = JSON.parse(nearwalk(['recommend', file, 'a', ...flags]).stdout);
  // One walk in eight reaches z at the third step, and so saves one step of the four.
  assert.ok(Math.abs(results[0].score - (4 - 1 / 8)) < 1e-9);
});

test("the help gives a measure's own default", () => {
  assert.match(nearwalk(['nearest', '--help']).stdout, /0\.15,\s+or\s+0\.4\s+for\s+affinity/);
});
