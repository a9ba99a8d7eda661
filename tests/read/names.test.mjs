import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read, refused, withGraph } from './support.mjs';

const edges = 'ZRH BRN\nZRH GVA\nZRH SPA\nGVA SPB\n';
const nodes = `type,id,name
hub,ZRH,Zürich
town,BRN,Bern
hub,GVA,"Genève, Cointrin"
town,SPA,Springfield
,SPB,Springfield
town,LUG,ZRH
`;

test('a node table gives labels and types, and keeps nodes without edges', () =>
  withGraph(edges, { nodes }, async (graph) => {
    assert.deepEqual([graph.summary.nodes, graph.summary.types], [6, ['hub', 'town']]);
    const zurich = {
      node: 'ZRH',
      label: 'Zürich',
      type: 'hub',
      degree: 3,
      attributes: { type: 'hub' },
    };
    assert.deepEqual(await graph.find('ZURI'), [zurich]);
    assert.deepEqual(await graph.find('spb'), [{ node: 'SPB', label: 'Springfield', degree: 1 }]);
  }));

test('a name is an id first, and then a unique label', () =>
  withGraph(edges, { nodes }, async (graph) => {
    assert.equal((await graph.nearest('Bern')).results[0].label, 'Zürich');
    assert.deepEqual(await graph.nearest('ZRH'), await graph.nearest('Zürich'));
    const unknown = (name, suggestions) =>
      assert.rejects(graph.nearest(name), { code: 'unknown-node', suggestions });
    await unknown('Springfield', ['SPA', 'SPB']);
    await unknown('Zuirch', ['ZRH']);
    await unknown('bern', ['BRN']);
    await unknown('__proto__', []);
  }));

test('a node table may lack a header, and its faults are told apart', async () => {
  await withGraph('1 2\n', { nodes: '1\tAda Byron\n2\tMary Shelley\n' }, async (graph) => {
    assert.equal((await graph.find('ada'))[0].node, '1');
  });
  await refused(read(edges, { nodes: 'id,label\n,x\n' }), 'bad-input', /node table/, 2);
});

test('a node table finds its side of two-mode data by its heading', () =>
  withGraph('userId,movieId\n1,1\n7,1\n', { nodes: 'movieId,title\n1,Up\n' }, async (graph) => {
    assert.deepEqual(await graph.find('up'), [
      { node: 'movie:1', label: 'Up', type: 'movie', degree: 2 },
    ]);
    assert.equal((await graph.nearest(7)).results[0].node, 'movie:1');
    await assert.rejects(graph.nearest(1), { suggestions: ['user:1', 'movie:1'] });
  }));

test('find puts exact before prefix before inside, and the better connected first', () =>
  withGraph('joanna x\njoanna y\njoanna Ann\nannie x\nanna x\nanna y\n', {}, async (graph) => {
    const ids = async (...query) => (await graph.find(...query)).map(({ node }) => node);
    assert.deepEqual(await ids('ann'), ['Ann', 'anna', 'annie', 'joanna']);
    assert.deepEqual(await ids('ann', { limit: 1 }), ['Ann']);
    assert.deepEqual((await ids('', { limit: 2 })).sort(), ['joanna', 'x']);
    assert.deepEqual(await ids('nobody'), []);
  }));
