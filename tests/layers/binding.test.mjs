import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parameters, signals } from 'nearwalk';
import { inRoot, listFiles, readText, root } from '../../scripts/lib/files.mjs';
import { importSource } from '../support/source.mjs';

const constants = await importSource('wasm/binding/constants.ts');
const { Core } = await importSource('wasm/binding/core.ts');
const { STRUCTS } = await importSource('wasm/binding/structs.ts');

const headers = listFiles(['src'], /\.h$/);
const cName = (name) => name.toUpperCase().replaceAll('-', '_');

test('every constant that crosses the binding has the same value in C', () => {
  const features = Object.keys(signals);
  const values = [
    ...Object.entries(constants),
    ...features.map((name, at) => [`NW_FEATURE_${cName(name)}`, at]),
    ['NW_FEATURE_COUNT', features.length],
    ...parameters.alpha.words.map((word, at) => [`NW_ALPHA_${cName(word)}`, -1 - at]),
  ];
  const defining = headers.filter((path) => values.some(([name]) => readText(path).includes(name)));
  const input = [
    ...defining.map((path) => `#include "${path}"`),
    ...values.map(([name, value]) => `_Static_assert(${name} == ${value}, "${name}");`),
  ].join('\n');
  const flags = ['-std=c11', '-I.', '-Isrc', '-fsyntax-only', '-xc', '-'];
  const compiler = spawnSync(process.env.CC ?? 'cc', flags, { cwd: root, input, encoding: 'utf8' });
  assert.equal(compiler.status, 0, compiler.stderr);
});

test('an enum that crosses the binding does so whole', () => {
  const code = headers
    .map(readText)
    .join('')
    .replace(/\/\*.*?\*\//gs, '');
  const enums = Array.from(code.matchAll(/typedef enum \{(.*?)\}/gs), ([, body]) =>
    body.match(/NW_\w+/g),
  );
  const crossing = enums.filter((names) => names?.some((name) => name in constants));
  assert.ok(crossing.length > 0);
  assert.deepEqual(
    crossing.flat().filter((name) => !(name in constants)),
    [],
  );
});

test('the module locates every field, apart from the others and within its struct', async () => {
  const core = await Core.load(readFileSync(inRoot('build/core.wasm')));
  for (const name of Object.keys(STRUCTS)) {
    const { size, fields } = core.struct(name);
    let end = 0;
    for (const [field, layout] of [...fields].sort(([, a], [, b]) => a.offset - b.offset)) {
      assert.ok(layout.offset >= end, `${name}.${field} overlaps another field`);
      end = layout.offset + layout.size;
    }
    assert.ok(end <= size, name);
  }
});

test('a question holds both ends of the range of every option', async () => {
  const core = await Core.load(readFileSync(inRoot('build/core.wasm')));
  const question = core.struct('question');
  for (const end of ['min', 'max']) {
    const values = Object.entries(parameters).map(([name, range]) => [name, range[end]]);
    const read = core.lend([question.pack([Object.fromEntries(values)])], (at) =>
      question.read(at),
    );
    for (const [name, value] of values) assert.equal(read[name], value, name);
  }
});
