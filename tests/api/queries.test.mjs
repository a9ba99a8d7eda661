import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, test } from 'node:test';
import { NearwalkError, openGraph } from 'nearwalk';
import { shapes } from '../measures/support/graphs.mjs';

const graph = await openGraph(shapes.grid(120));
after(() => graph.close());

const MIDDLE = 60 * 120 + 60;
const ENDLESS = { method: 'exact', horizon: 20_000, k: 1000 };

const failsWith = (code, pattern) => (error) =>
  error instanceof NearwalkError && error.code === code && pattern.test(error.message);

test('a default query is local, certain and converged', async () => {
  const answer = await graph.nearest(MIDDLE);
  assert.equal(answer.results.length, 10);
  assert.deepEqual(
    answer.results
      .slice(0, 4)
      .map(({ node }) => Math.abs(node - MIDDLE))
      .sort(),
    [1, 1, 120, 120],
  );
  assert.deepEqual([answer.guarantee, answer.converged], ['certain', true]);
  assert.ok(answer.explored.boundary > 0 && answer.explored.nodes < 400);
  assert.equal(answer.trace, undefined);
});

test('the same question gets the same answer, traced or not, alone or among others', async () => {
  for (const method of ['push', 'hybrid']) {
    const options = { method, walks: 50_000 };
    const alone = await graph.nearest(MIDDLE, options);
    const together = await Promise.all(
      [1, 2, 3, 4, 5].map(() => graph.nearest(MIDDLE, { ...options, trace: true })),
    );
    for (const { trace: _, ...answer } of together) assert.deepEqual(answer, alone);
  }
});

test('a trace ends in the answer, and its picture agrees with the counts', async () => {
  for (const method of ['push', 'hybrid']) {
    const { trace, results, explored } = await graph.nearest(MIDDLE, {
      method,
      trace: true,
      tolerance: 0.2,
    });
    assert.ok(trace.rounds.length > 1);
    assert.deepEqual(trace.rounds.at(-1).results, results);
    const { nodes, edges, omitted } = trace.picture;
    assert.deepEqual([nodes[0].node, nodes[0].query, omitted], [String(MIDDLE), true, 0]);
    trace.rounds.forEach((round, at) => {
      const reached = nodes.filter(({ reachedAt }) => reachedAt !== null && reachedAt <= at);
      const boundary = reached.filter(({ openedAt }) => openedAt === null || openedAt > at);
      assert.deepEqual(
        [reached.length, boundary.length],
        [round.explored.nodes, round.explored.boundary],
      );
    });
    const followed = edges.filter((edge) =>
      [edge.source, edge.target].some((end) => nodes[end].openedAt !== null),
    );
    assert.equal(followed.length, explored.edges);
  }
});

test('an abort rejects with its reason and leaves the graph usable', async () => {
  const before = await graph.nearest(MIDDLE);
  const reason = new Error('enough');
  for (let attempt = 0; attempt < 5; attempt++) {
    const controller = new AbortController();
    const onProgress = () => controller.abort(reason);
    const query = graph.nearest(MIDDLE, { ...ENDLESS, signal: controller.signal, onProgress });
    await assert.rejects(query, (error) => error === reason);
  }
  await assert.rejects(graph.nearest(0, { signal: AbortSignal.abort(reason) }), reason);
  assert.deepEqual(await graph.nearest(MIDDLE), before);
});

test('progress brings an early answer', async () => {
  const reports = [];
  await graph.nearest(MIDDLE, { onProgress: (progress) => reports.push(progress) });
  const { answer } = reports.find((progress) => progress.answer);
  assert.equal(answer.converged, false);
  assert.ok(answer.results.length > 0);
});

test('bad questions say what is wrong', async () => {
  await assert.rejects(graph.nearest('14400'), failsWith('unknown-node', /Did you mean/));
  await assert.rejects(graph.nearest(0, { horzion: 3 }), failsWith('unknown-option', /horizon/));
  await assert.rejects(graph.between(0, 1, { k: 3 }), failsWith('unknown-option', /"k"/));
  await assert.rejects(graph.nearest(0, { measure: 'x' }), failsWith('bad-option', /truncated/));
  await assert.rejects(graph.nearest(0, { method: 'x' }), failsWith('bad-option', /hybrid/));
  await assert.rejects(graph.nearest(null), failsWith('bad-option', /id or a label/));
  for (const k of [0, 1.5, '3', Number.NaN]) {
    await assert.rejects(graph.nearest(0, { k }), failsWith('bad-option', /whole number/));
  }
});

test('closing rejects what is under way and what follows', async () => {
  const other = await openGraph(shapes.grid(60));
  const query = other.nearest(0, ENDLESS);
  other.close();
  other.close();
  await assert.rejects(query, failsWith('closed', /closed/));
  await assert.rejects(other.between(0, 1), failsWith('closed', /closed/));
});

test('an idle graph does not keep Node alive, and a busy one does', () => {
  const script = `import { openGraph } from 'nearwalk';
    const graph = await openGraph('a b');
    graph.nearest('a').then(({ results }) => console.log(results[0].node));`;
  const options = { encoding: 'utf8', timeout: 60_000, cwd: new URL('.', import.meta.url) };
  assert.equal(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], options),
    'b\n',
  );
});
