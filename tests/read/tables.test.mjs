/** Tables as spreadsheets, R, pandas and NetworkX write them. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { previewFile } from 'nearwalk';
import { edgesOf, read, refused, ring, withGraph } from './support.mjs';

const PATH = 'a-b:2 b-c';

const tables = [
  ['a title', 'Friends, 2024\n\nSource,Target,Weight\na,b,2\nb,c,1\n', PATH],
  ['a padded title', 'Friends;;\n;;\nvon;nach;Weight\na;b;2,0\nb;c;1\n', PATH],
  ['a title with no header', 'Our friends in 2024\na b\nb c\n', 'a-b b-c', 'title'],
  ['a stated separator', 'sep=|\r\na,1|b\r\n', 'a,1-b'],
  ["R's write.csv", '"","from","to","weight"\n"1","a","b",2\n"2","b","c",1\n', PATH],
  ["R's write.table", '"from" "to" "weight"\n"1" "a" "b" 2\n"2" "b" "c" 1\n', PATH],
  ["R's unnamed columns", '"V1","V2","V3"\n"a","b",2\n"b","c",1\n', PATH],
  ["pandas' unnamed columns", ',0,1,2\n0,a,b,2\n1,b,c,1\n', PATH],
  ['an index without a header', '0,a,b,2\n1,b,c,1\n', PATH],
  ['an index read back by pandas', 'Unnamed: 0,u,v,weight\n0,a,b,2\n1,b,c,1\n', PATH],
  ['a header in a comment', '# target weight source\nb 2 a\nc 1 b\n', PATH],
  [
    'dictionaries',
    `a b {'note': "'weight': 9, }", 'weight': np.float64(2.0)}\nb c {'weight': 1}\n`,
    PATH,
  ],
  [
    'dictionaries after commas',
    "a,b,{'x': {'weight': 9}, 'weight': 2}\nb,c,{}\n",
    PATH,
    'missing-weights',
  ],
  ['empty dictionaries', 'a b {}\na b {}\n', 'a-b'],
  ['triples', 'a,likes,b\nb,likes,c\n', 'a-b b-c'],
  ['no-break spaces', 'a\u00a0,\u00a0b\n"b\u00a0",c\n', 'a-b b-c'],
  ['a labelled matrix', ',a,b,c,d\na,0,2,0,0\nb,2,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n', `${PATH} d`],
  ['a matrix with no corner', '"a" "b"\n"b" 0 0\n"a" 0 1\n', 'a-b'],
  ['a directed matrix', 'x;a;b\na;;0,5\nb;2;\n', 'a>b:0.5 b>a:2'],
  ['a matrix with numbers for labels', ',0,1\n0,0,1\n1,1,0\n', '0-1'],
  ['a bare matrix', '0 1 0 0\n1 0 0 0\n0 0 0 1\n0 0 1 0\n', '1-2 3-4'],
  [
    'an incidence matrix',
    ',x,y\na,1,0\nb,1,1\n',
    'column:x-row:a column:x-row:b column:y-row:b',
    'matrix',
  ],
  [
    'an unknown header',
    'Name,Friend\na,b\nb,c\nc,d\nd,e\ne,a\n',
    'Friend-Name a-b a-e b-c c-d d-e',
    'doubtful-header',
  ],
  [
    'edges above a row that looks like a header',
    'a b\nsource target\nb c\n',
    'a-b b-c source-target',
  ],
  ['a name in two spellings', '\u00e9,b\ne\u0301,b\n', 'b-e\u0301 b-\u00e9', 'lookalike-ids'],
  ['a table that lacks its sources', 'target,weight\na,2\n', '2-a', 'doubtful-columns'],
  ['years in the third column', 'a b 1999\n', 'a-b:1999', 'ambiguous-weights'],
  ['a point that may mark thousands', 'a;b;1.250\n', 'a-b:1.25', 'ambiguous-weights'],
  ['numbers under an unknown heading', 'from,to,calls\na,b,2\n', 'a-b', 'unused-columns'],
  [
    'a table that may hold no edges',
    'city,year,mayor\nOslo,1990,Ann\n',
    'Ann-Oslo',
    'doubtful-columns',
  ],
  ['a header that comes again', 'from,to\na,b\nfrom,to\n', 'a-b from-to', 'repeated-header'],
  ['lists of neighbours', 'a b c d\nb c\n', 'a-b b-c', 'ragged-rows'],
];

for (const [name, text, edges, ...warnings] of tables) {
  test(`reads ${name}`, async () => {
    const graph = await edgesOf(text);
    assert.deepEqual([graph.text, graph.warnings], [edges, warnings]);
  });
}

test('a header is found below more comments than the first look takes in', async () => {
  const graph = await read(`${'# remark\n'.repeat(9000)}to,from\na,b\n`);
  assert.deepEqual(graph.degrees, { a: 1, b: 1 });
});

test('what is no edge list is refused, with a way out', async () => {
  await refused(read('a\nb,c\nc,d\n'), 'bad-input', /two nodes/, 1);
  await refused(read('Our friends\na,b\n', { title: false }), 'bad-input', /two nodes/, 1);
  await refused(read("a b {}\nb c {}\nc d e {'weight': 1}\n"), 'bad-input', /braces/, 3);
  await refused(read(',a,b\na,0,1\nb,-1,0\n'), 'bad-input', /negative/, 3);
  await refused(read('Id,Label\n1,Ada\n'), 'bad-input', /table of nodes/);
  assert.equal((await read('Id,Label\n1,Ada\n', { columns: { source: 0 } })).edges, 1);
});

test('times are found by name, by look or by option, and are no weights', async () => {
  const cases = [
    ['from,to,Year\na,b,1999\n', {}],
    ['a b 2024-03-01T09:30:00Z\n', {}],
    ['% sym unweighted\n1 2 1 1500000000\n', {}],
    ["a b {'time': 4}\n", {}],
    ['a b 3\n', { columns: { time: 2 } }],
  ];
  for (const [text, options] of cases) {
    const { timed, weighted } = await read(text, options);
    assert.deepEqual([timed, weighted], [true, false], text);
  }
  assert.equal((await read('a b 3\n')).timed, undefined);
  const { notes } = await read('from,to,date\na,b,2024-01-02\nb,c,soon\n');
  assert.equal(notes['missing-times'].line, 3);
});

test('a node table keeps every attribute, and they can be searched', async () => {
  const nodes = 'movieId,title,genres,__proto__\n1,Heat,Crime|Thriller,x\n2,Up,Animation,\n';
  await withGraph('userId,movieId\n1,1\n', { nodes }, async (graph) => {
    assert.deepEqual(graph.summary.attributes, ['genres', '__proto__']);
    const [heat] = await graph.describe('Heat');
    assert.deepEqual(Object.entries(heat.attributes), [
      ['genres', 'Crime|Thriller'],
      ['__proto__', 'x'],
    ]);
    assert.deepEqual(
      (await graph.find('thrill')).map(({ node }) => node),
      ['movie:1'],
    );
  });
});

test('labels that many nodes share are classes, and strange ids are a warning', async () => {
  const rows = Array.from({ length: 12 }, (_, at) => `${at},${at % 2 ? 'odd' : 'even'}\n`);
  await withGraph(ring(12), { nodes: `id,label\n${rows.join('')}` }, async (graph) => {
    const [{ label, attributes }] = await graph.describe(3);
    assert.deepEqual([label, attributes], ['3', { label: 'odd' }]);
  });
  assert.deepEqual((await edgesOf('a b', { nodes: 'id,label\nx,X\n' })).warnings, ['node-table']);
  const byName = await edgesOf('a b', { nodes: 'id,name,age\n1,a,30\n2,b,40\n' });
  assert.deepEqual(
    [byName.text, byName.nodes.get('b').attributes],
    ['a-b', { id: '2', age: '40' }],
  );
});

test('a node that is called "id" does not hide the header of a node table', async () => {
  const read = async (nodes) => {
    const graph = await edgesOf('a b\nb id\n', { nodes });
    return [graph.nodes.get('id').label, graph.nodes.get('a').attributes];
  };
  assert.deepEqual(await read('id,label,age\na,Ann,3\n'), ['id', { age: '3' }]);
  assert.deepEqual(await read('id,age\na,3\nid,4\n'), ['id', { age: '3' }]);
  assert.equal((await read('id,Idaho\na,Alaska\n'))[0], 'Idaho');
});

test('a preview shows the guesses, even for a file that would be refused', async () => {
  const text = `Title\nweight;to;from\n-1;a;b\n${'1;a;b\n'.repeat(1e6)}`;
  const { format, table } = await previewFile(text);
  const { source, target, weight } = table.columns;
  assert.deepEqual([format, table.separator, table.header], ['delimited', ';', true]);
  assert.deepEqual([source, target, weight], [2, 1, 0]);
  assert.deepEqual(table.rows[1], { line: 3, fields: ['-1', 'a', 'b'] });
  assert.deepEqual(await previewFile('graph {\na -- b }'), {
    format: 'dot',
    lines: ['graph {', 'a -- b }'],
  });
});

test('a second list of edges that is given as the node table earns a warning', async () => {
  const named = 'ann,bo\nbo,cy\ncy,di\ndi,ann\n';
  const numbered = '1,2\n2,3\n3,4\n4,1\n';
  for (const [edges, nodes, evidence] of [
    [named, 'employee,manager\nann,cy\nbo,cy\ndi,ed\n', /"manager" names nodes.*"cy"\. No/],
    [named, 'ann,cy\nann,di\nbo,di\n', /"column 2" names nodes.*ids repeat in "column 1"/],
    [named, 'who,since,knows\nann,2001,cy\nbo,2004,di\n', /"knows"/],
    [numbered, 'employee,manager\n1,4\n2,4\n3,1\n', /"manager"/],
    [numbered, 'source,target\n1,3\n2,4\n', /"target"/],
    [numbered, 'a,b\n1,3\n1,4\n2,4\n', /ids repeat/],
    [named, 'id,label\nann,ann\nbo,bo\ncy,cy\n'],
    [named, 'id,team\nann,red\nbo,red\ncy,di\n'],
    [named, 'id,name,manager\nann,Ann Lee,cy\nbo,Bo Wu,cy\n'],
    [numbered, 'id,class\n1,2\n2,2\n3,1\n4,1\n'],
  ]) {
    const note = (await read(edges, { nodes })).notes['edges-as-nodes'];
    assert.equal(note?.severity, evidence && 'warning', nodes);
    if (evidence) assert.match(note.message, evidence);
  }
});
