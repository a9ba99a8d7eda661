import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parameters, signals } from 'nearwalk';
import { inRoot, listFiles, readText } from '../../scripts/lib/files.mjs';
import { importSource } from '../support/source.mjs';

const c = await importSource('build/core.ts');
const { Core } = await importSource('wasm/binding/core.ts');
const module = readFileSync(inRoot('build/core.wasm'));

const cName = (name) => name.toUpperCase().replaceAll('-', '_');
const sizeOf = (core) => core.view.byteLength;

test('the signals and the words of alpha have the numbers that the core gives them', () => {
  const features = Object.keys(signals).map((name) => c[`NW_FEATURE_${cName(name)}`]);
  assert.deepEqual(features, [...Array(c.NW_FEATURE_COUNT).keys()]);
  for (const [at, word] of parameters.alpha.words.entries()) {
    assert.equal(c[`NW_ALPHA_${cName(word)}`], -1 - at);
  }
});

test('the module exports just the marked functions, and the binding calls each', async () => {
  const exported = WebAssembly.Module.exports(await WebAssembly.compile(module))
    .map(({ name }) => name)
    .filter((name) => name.startsWith('nw_'));
  const methods = Object.getOwnPropertyNames(c.Functions.prototype).filter(
    (name) => name !== 'constructor',
  );
  assert.deepEqual(exported.sort(), methods.sort());
  const words = new Set(
    listFiles(['wasm/binding'], /\.ts$/).flatMap((path) =>
      readText(path).match(/(?<=\.|\{ )nw_\w+/g),
    ),
  );
  assert.deepEqual(
    exported.filter((name) => !words.has(name)),
    [],
  );
});

test('only the binding names the functions and structs of the core', () => {
  const others = listFiles(['wasm', 'web'], /\.tsx?$/).filter(
    (path) => !path.startsWith('wasm/binding/'),
  );
  assert.deepEqual(
    others.filter((path) => /'#core'|\.nw_\w|\.struct\b/.test(readText(path))),
    [],
  );
});

test('a question holds both ends of the range of every option', async () => {
  const core = await Core.load(module);
  for (const end of ['min', 'max']) {
    const values = Object.entries(parameters).map(([name, range]) => [name, range[end]]);
    const question = core.create(c.nw_question).fill(Object.fromEntries(values));
    for (const [name, value] of values) assert.equal(question[name], value, name);
  }
});

test('a struct reads as the core wrote it, though the memory grew while it was lent', async () => {
  const core = await Core.load(module);
  const [before, count] = [sizeOf(core), 1 << 22];
  const sources = new Uint32Array(count).fill(2);
  const edges = { nodeCount: 3, count, sources, targets: new Uint32Array(count), directed: true };
  const graph = core.nw_graph_from_edges(core.allocator, edges);
  assert.ok(sizeOf(core) > before);
  assert.deepEqual([graph.nodeCount, graph.edgeCount, graph.directed], [3, 1, true]);
  assert.deepEqual(
    [0, 1, 2].map((node) => core.nw_graph_strength(graph, node)),
    [0, 0, 1],
  );
  const ends = new Uint32Array(1);
  assert.equal(core.nw_graph_neighbors(graph, 0, c.NW_FOLLOW_IN, ends), 1);
  assert.deepEqual([...ends], [2]);
});

test('a call gives back what it was lent, also when it fails', async () => {
  const core = await Core.load(module);
  const graph = core.nw_graph_from_edges(core.allocator, { nodeCount: 1 });
  const before = sizeOf(core);
  const marks = new Uint32Array(1 << 18);
  for (let call = 0; call < 100; call++) {
    assert.throws(() => core.nw_label_scores_start(graph, { marks }), { code: 'internal' });
  }
  assert.equal(sizeOf(core), before);
});

test('memory grows in proportion to what is needed', async () => {
  const core = await Core.load(module);
  core.create(c.nw_vote, Math.ceil((20 << 20) / c.nw_vote.size));
  assert.ok(sizeOf(core) > 20 << 20 && sizeOf(core) < 80 << 20, `${sizeOf(core)} bytes`);
});
