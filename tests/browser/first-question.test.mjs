/** What a new graph opens on. It needs no browser. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';
import { importSource } from '../support/source.mjs';

const { firstQuestion } = await importSource('web/app/page/first-question.ts');

const upTo = (count) => [...Array(count).keys()];

async function opening(t, edges, options = {}) {
  const graph = await openGraph(new Blob([edges.join('\n')]), options);
  t.after(() => graph.close());
  return firstQuestion(graph, {});
}

/** Thirty nodes in a row, each joined to the next two by edges of uneven weight. */
const band = upTo(30).flatMap((at) =>
  [1, 2].map((step) => `${at} ${at + step} ${1 + ((at * at + 3 * step) % 7)}`),
);

test('hubs that would list their own leaves are passed over', async (t) => {
  const stars = upTo(6).flatMap((hub) => [
    `${100 + hub} ${5 * hub} 1`,
    ...upTo(40).map((leaf) => `${100 + hub} ${1000 + 40 * hub + leaf} 1`),
  ]);
  const { nodes } = await opening(t, [...stars, ...band]);
  assert.ok(Number(nodes[0]) < 32, `${nodes[0]} is in the band`);
});

test('a node that arcs only lead to is passed over', async (t) => {
  const { nodes } = await opening(t, ['a end', 'b end', 'c end', 'a b'], { directed: true });
  assert.notEqual(nodes[0], 'end');
});

test('bare numbers are named by an attribute that tells the nodes apart', async (t) => {
  const columns = {
    region: (at) => (at % 2 ? 'North' : 'South'),
    height: (at) => 100 + at,
    seen: (at) => `2020-01-01T00:${10 + at}:00Z`,
    page: (at) => `https://example.org/place-${at}`,
    tooltip: (at) => `"AB${at}(lngx=-92.2244${at},laty=34.7294${at})"`,
    code: (at) => `AB${at}`,
    town_name: (at) => `Town ${at}`,
  };
  async function nameBy(names, prefix = '') {
    const rows = upTo(32).map((at) => [prefix + at, ...names.map((name) => columns[name](at))]);
    const nodes = new Blob([[['id', ...names], ...rows].join('\n')]);
    const edges = band.map((edge) => edge.replace(/(\d+) (\d+)/, `${prefix}$1 ${prefix}$2`));
    return (await opening(t, edges, { nodes })).nameBy;
  }
  assert.equal(await nameBy(['region', 'height', 'seen', 'page']), undefined);
  assert.equal(await nameBy(['region', 'height', 'code']), 'code');
  assert.equal(await nameBy(['code', 'town_name']), 'town_name');
  assert.equal(await nameBy(['height', 'tooltip']), 'tooltip');
  assert.equal(await nameBy(['code'], 'stop-'), undefined);
});
