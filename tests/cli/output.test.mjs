import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { cliPath, nearwalk } from '../support/cli.mjs';
import { importSource } from '../support/source.mjs';

const { toJson } = await importSource('wasm/cli/output/json.ts');
const { formatIntervals } = await importSource('wasm/cli/output/intervals.ts');
const { table } = await importSource('wasm/cli/output/table.ts');

test('names never reach the terminal as controls', () => {
  const name = 'red\u009b31m\u202e';
  const edges = `a ${name}\n`;
  const runs = [
    ['nearest', '-', 'a'],
    ['nearest', '-', name],
    ['nearest', '-', `\x1b[2J${name}`],
  ];
  for (const args of [...runs, ['nearest', '-', 'a', '--json']]) {
    const { stdout, stderr } = nearwalk(args, edges);
    assert.match(stdout + stderr, /red\\u009b31m\\u202e/);
    assert.doesNotMatch((stdout + stderr).replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
  }
});

test('JSON keeps infinity, and names as they were', () => {
  const answer = { upper: Infinity, lower: -Infinity, node: '1e999 Infinity \x1b\u009b\u2028' };
  assert.deepEqual(JSON.parse(toJson(answer)), answer);
});

test('bounds round outward at any scale', () => {
  const format = (score, lower, upper) => formatIntervals([{ score, lower, upper }])[0].join(' ');
  assert.equal(format(2 / 3, 2 / 3, 2 / 3), '0.666667 0.666666 0.666667');
  assert.equal(format(1e-9 / 3, 1e-9 / 3, 1e-9 / 3), '3.33333E-10 3.33333E-10 3.33334E-10');
  assert.equal(format(Infinity, 12.5, Infinity), '∞ 12.50000 ∞');
});

test('columns line up after wide characters', () => {
  const rows = [
    ['東京', 'x'],
    ['Oslo', 'y'],
    ['é', 'z'],
  ];
  assert.equal(table(rows, ['left', 'left']), '東京  x\nOslo  y\né     z');
});

test('a closed pipe ends the program quietly', async () => {
  const child = spawn(process.execPath, [cliPath, 'info', '-']);
  child.stdout.destroy();
  child.stdin.end('a b\n');
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
});
