import assert from 'node:assert/strict';
import { test } from 'node:test';
import { documents } from './files.mjs';
import { edgesOf, read, refused } from './support.mjs';

for (const [format, text] of Object.entries(documents)) {
  test(`reads ${format}, with its labels and attributes`, async () => {
    const { text: edges, nodes, warnings, summary } = await edgesOf(text);
    assert.deepEqual([edges, summary.format, warnings], ['b>c é>b:2 d', format, []]);
    assert.deepEqual(
      [nodes.get('é').label, nodes.get('é').attributes],
      ['E & <F>', { club: 'chess' }],
    );
  });

  test(`refuses ${format} that is cut short`, () =>
    assert.rejects(read(text.slice(0, -12)), { code: 'bad-input', message: /cut short/ }));
}

const MTX = '%%MatrixMarket matrix';
const graphml = (body) => `<graphml><graph edgedefault="undirected">${body}</graph></graphml>`;
const json = JSON.stringify;

const files = [
  [
    'mixed GraphML',
    graphml('<edge source="a" target="b" directed="true"/><edge source="b" target="c"/>'),
    'a>b b>c c>b',
  ],
  [
    'an undeclared node',
    graphml('<node id="a"/><edge source="a" target="b"/>'),
    'a-b',
    'undeclared-nodes',
  ],
  [
    'the first of two graphs',
    graphml('<edge source="a" target="b"/></graph><graph><edge source="c" target="d"/>'),
    'a-b',
    'more-graphs',
  ],
  [
    'mutual GEXF edges',
    '<gexf><graph defaultedgetype="directed"><edges><edge source="a" target="b" type="mutual"/></edges></graph></gexf>',
    'a-b',
  ],
  [
    'a repeated GML edge',
    'graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] ]',
    '1>2',
  ],
  ['GML values that are words', 'graph [ edge [ source 1 target 2 value "x" ] ]', '1-2'],
  [
    'Pajek relations',
    '% x\n*Vertices 4\n1 "A b" 0.1\n*Arcs :1 "r"\n1 2 3\n*Edges\n2: 2 3 c Red\n',
    '1>2:3 2>3 3>2 4',
  ],
  [
    'Pajek lists',
    '*Network x\n*Vertices 3\n*Arcs\n*Edgeslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n',
    '1-2 1-3',
  ],
  ['a Pajek matrix', '*Vertices 3\n*Matrix\n0 2 0\n0 0\n1 0 0 0\n', '1>2:2 2>3'],
  ['a two-mode Pajek matrix', '*Vertices 3 1\n*Matrix\n0 1\n', '1-3 2'],
  [
    'a sparse matrix',
    `${MTX} coordinate real general\n% c\n3 3 2\n1 2 .5\n2 1 1e1\n`,
    '1>2:0.5 2>1:10 3',
  ],
  ['a pattern', `${MTX} coordinate pattern symmetric\n2 2 1\n2 1\n`, '1-2'],
  ['a dense matrix, by columns', `${MTX} array integer general\n2 2\n0\n3\n0\n0\n`, '2>1:3'],
  ['a dense triangle', `${MTX} array real symmetric\n3 3\n0\n0\n1\n0\n2\n0\n`, '1-3 2-3:2'],
  [
    'an oblong matrix',
    `${MTX} coordinate pattern general\n1 2 1\n1 1\n`,
    'column:1-row:1 column:2',
  ],
  ['SIF', 'a pp b c\nd\nb pd c\n', 'a-b a-c b-c d'],
  ['SIF with tabs', 'a a\tbinds\tb\nb\tbinds\tc\n', 'a a-b b-c'],
  ['arrows', 'a -> b\nc -- d\n', 'a>b c>d d>c'],
  ['DOT numerals', 'graph { 007 -- 7 -- 9007199254740993 }', '007-7 7-9007199254740993'],
  ['DOT groups', 'digraph { a, b -> subgraph s { c -> d } }', 'a>c a>d b>c b>d c>d'],
  ['strict DOT', 'strict graph { a -- b [weight=2]; b -- a [weight=3] }', 'a-b:3'],
  ['DOT on one line with HTML', 'graph{a[label=<<b>A</b>>];a--{b,c}}', 'a-b a-c'],
  [
    'links by index',
    json({ nodes: [{ id: 'p' }, { id: 'q' }], links: [{ source: 0, target: 1, value: 4 }] }),
    'p-q:4',
  ],
  [
    'links by number',
    json({ nodes: [{ id: 1 }, { id: 2 }, { id: 0 }], edges: [{ source: 0, target: 1 }] }),
    '0-1 2',
  ],
  [
    'long numbers in JSON',
    '{"links":[{"source":9007199254740993,"target":9007199254740992,"x":NaN}]}',
    '9007199254740992-9007199254740993',
  ],
  [
    'graphology',
    json({
      options: { type: 'mixed' },
      nodes: [{ key: 'a', attributes: { id: 1 } }, { key: 'b' }, { key: 'c' }],
      edges: [
        { source: 'a', target: 'b', attributes: { weight: 2 } },
        { source: 'b', target: 'c', undirected: true, attributes: { weight: 1 } },
      ],
    }),
    'a>b:2 b>c c>b',
  ],
  [
    'Cytoscape',
    json({
      elements: {
        nodes: [{ data: { id: 'a' } }, { data: { id: 'b' } }],
        edges: [{ data: { source: 'a', target: 'b' } }],
      },
    }),
    'a-b',
  ],
  [
    'a flat Cytoscape list',
    json([
      { data: { id: 'a' } },
      { data: { id: 'b' } },
      { data: { id: 'e', source: 'a', target: 'b' } },
    ]),
    'a-b',
  ],
  [
    'adjacency data',
    json({
      nodes: [{ id: 'a' }, { id: 'b' }],
      adjacency: [[{ id: 'b', weight: 2 }], [{ id: 'a', weight: 2 }]],
    }),
    'a-b:2',
  ],
  [
    'GraphML keys that share an id',
    '<graphml><key id="k" for="edge" attr.name="weight"/><key id="k" for="node" attr.name="size"/><graph><edge source="a" target="b"><data key="k">4</data></edge></graph></graphml>',
    'a-b:4',
  ],
  [
    'a foreign graph within GraphML data',
    graphml(
      '<edge source="a" target="b"><data><x:graph><x:edge source="p" target="q"/></x:graph></data></edge>',
    ),
    'a-b',
  ],
  [
    'the mean of a changing GEXF weight',
    '<gexf><graph><attributes class="edge"><attribute id="w" title="Weight"/></attributes><edges><edge source="a" target="b" weight="1"><attvalues><attvalue for="w" value="6" timestamp="1"/><attvalue for="w" value="0" timestamp="2"/></attvalues></edge></edges></graph></gexf>',
    'a-b:3',
  ],
  [
    'mixed GML, and a node with no id',
    'Version 1 # x\ngraph # y\n[ node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ ] edge [ source 1 target 2 directed 1 ] edge [ source 2 target 3 ] ]',
    '1>2 2>3 3>2 node 1',
  ],
  [
    'DOT ids that are HTML or empty',
    'digraph "a \\"b\\"" // c\n/* d\n*/ { "" -> <<u>p</u>> -> <p> -> p }',
    '""><u>p</u> <u>p</u>>p p>p',
  ],
  [
    'DOT attributes after a subgraph',
    'graph { subgraph s {a b} [weight=9] c -- {a} [weight=2] }',
    'a-c:2 b',
  ],
  [
    'the first graph of JGF, directed by default',
    json({ graphs: [{ nodes: { a: {}, b: {} }, edges: [{ source: 'a', target: 'b' }] }, {}] }),
    'a>b',
    'more-graphs',
  ],
  [
    'undirected JGF',
    json({ graph: { directed: false, edges: [{ source: 'a', target: 'b' }] } }),
    'a-b',
  ],
  [
    'graphology, mixed by default',
    json({
      nodes: [{ key: 'a', attributes: { key: 'z' } }, { key: 'b' }],
      edges: [{ source: 'a', target: 'b' }],
    }),
    'a>b',
  ],
  [
    'NetworkX whose graph has attributes',
    json({
      graph: { edges: 1, nodes: 2 },
      nodes: [{ id: 1 }, { id: 2 }],
      edges: [{ source: 1, target: 2 }],
    }),
    '1-2',
  ],
  [
    'namesakes by position',
    json({ nodes: [{ name: 'n' }, { name: 'n' }], links: [{ source: 0, target: 1 }] }),
    'n-n (1)',
  ],
  [
    'VOSviewer',
    json({
      network: {
        items: [{ id: 1 }, { id: 2 }],
        links: [{ source_id: 1, target_id: 2, strength: 5 }],
      },
    }),
    '1-2:5',
  ],
  [
    'Kumu',
    json({
      elements: [{ _id: 'e1', attributes: { label: 'A' } }, { _id: 'e2' }],
      connections: [{ from: 'e1', to: 'e2', direction: 'directed' }],
    }),
    'e1>e2',
  ],
  [
    'CX in pieces',
    json([
      { nodes: [{ '@id': 1 }] },
      { edgeAttributes: [{ po: 7, n: 'weight', v: '3' }] },
      { nodes: [{ '@id': 2 }] },
      { edges: [{ '@id': 7, s: 1, t: 2 }] },
    ]),
    '1-2:3',
  ],
  [
    'CX2 with aliases',
    json([
      { CXVersion: '2.0' },
      { attributeDeclarations: [{ edges: { weight: { a: 'w', v: 2 } } }] },
      { nodes: [{ id: 1 }, { id: 2 }] },
      {
        edges: [
          { id: 0, s: 1, t: 2, v: { w: 5 } },
          { id: 1, s: 2, t: 2 },
        ],
      },
    ]),
    '1-2:5 2-2:2',
  ],
  ['a list of pairs', '[["a","b",2],["b","c",1]]', 'a-b:2 b-c'],
];

for (const [name, text, edges, ...warnings] of files) {
  test(`reads ${name}`, async () => {
    const graph = await edgesOf(text);
    assert.deepEqual([graph.text, graph.warnings], [edges, warnings]);
  });
}

test('labels lose their markup, and places become x and y', async () => {
  const yed =
    '<data><y:ShapeNode><y:Geometry x="1" y="2"/><y:NodeLabel>Ø &amp; b<y:Model/></y:NodeLabel></y:ShapeNode></data>';
  for (const text of [
    graphml(`<node id="a">${yed}</node><edge source="a" target="a"/>`),
    '<gexf><graph><nodes><node id="a" label="Ø &amp; b"><viz:position x="1" y="2"/></node></nodes><edges><edge source="a" target="a"/></edges></graph></gexf>',
    'graph [ node [ id "a" graphics [ x 1 y 2 ] LabelGraphics [ text "&Oslash; &amp; b" ] ] edge [ source "a" target "a" ] ]',
    'graph { a [label=<<b>&Oslash;</b> &amp;<br/>b>, pos="1,2!"]; a -- a }',
    json([
      { data: { id: 'a', name: 'Ø & b' }, position: { x: 1, y: 2 } },
      { data: { source: 'a', target: 'a' } },
    ]),
  ]) {
    const { label, attributes } = (await edgesOf(text)).nodes.get('a');
    assert.deepEqual([label, attributes], ['Ø & b', { x: '1', y: '2' }], text);
  }
});

const faults = [
  ['a hyperedge', graphml('\n<hyperedge/>'), /hyperedges/, 2],
  ['an edge without an end', graphml('<edge source="a"/>'), /lacks an id/, 1],
  ['a negative weight in GML', 'graph [\nedge [ source 1 target 2 weight -1 ] ]', /negative/, 2],
  ['a Pajek vertex out of range', '*Vertices 2\n*Edges\n1 3\n', /from 1 to 2/, 3],
  ['a word for a Pajek weight', '*Vertices 2\n*Edges\n1 2 nan\n', /not a number/, 3],
  ['a matrix that is cut short', `${MTX} coordinate pattern general\n2 2 2\n1 2\n`, /cut short/],
  ['a complex matrix', `${MTX} coordinate complex general\n2 2 1\n1 2 1 1\n`, /without weights/, 1],
  ['bad DOT', 'graph {\n"a\nb" -- c\nd -- ;\n}', /not valid DOT/, 4],
  ['a link without a target', json({ links: [{ source: 1, target: 2 }, { source: 1 }] }), /Link 2/],
];

for (const [name, text, message, line] of faults) {
  test(`refuses ${name}`, () => refused(read(text), 'bad-input', message, line));
}

test('options reach the other formats, or are refused', async () => {
  const text = 'graph [ directed 1 edge [ source 1 target 2 weight 2 km 5 year 1999 ] ]';
  const { text: edges, summary } = await edgesOf(text, {
    columns: { weight: 'km' },
    directed: false,
  });
  assert.deepEqual([edges, summary.timed], ['1-2:5', true]);
  assert.equal((await read(text, { weighted: false })).weighted, false);
  assert.equal((await edgesOf(new File(['a x b\n'], 'net.sif'))).text, 'a-b');
  await refused(read(text, { columns: { weight: 'miles' } }), 'bad-option', /"km"/);
  await refused(read(text, { header: true }), 'bad-option', /applies to tables/);
  await refused(read('{"a": 1}'), 'unsupported-format', /no list/);
  await refused(read('<!DOCTYPE html><p>404'), 'unsupported-format', /HTML/);
});
