/** Formats of plain lines, which must not be mistaken for an edge list, nor it for them. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipOf } from './files.mjs';
import { edgesOf, read, refused } from './support.mjs';

const DL = 'dl n=3';

/** The format, the file's name, its text, its edges, and any warnings. */
const files = [
  ['adjacency-list', 'g.adjlist', 'a b c\nb a\nd\n', 'a-b a-c d'],
  ['adjacency-list', 'g.adj', 'a: b, "c, d"\nb: e, f\nf:\n', 'a-b a-c, d b-e b-f'],
  ['delimited', 'g.adj', '0 1 0 0\n1 0 0 0\n0 0 0 1\n0 0 1 0\n', '1-2 3-4'],
  ['delimited', '', '[a] [b]\n[b] [c]\n', '[a]-[b] [b]-[c]'],
  ['json-lines', '', '["a", "b", 2]\n["b", "c", 1]\n', 'a-b:2 b-c'],
  [
    'adjacency-list',
    '',
    "#x.py\n# GMT Fri\n# \n1 2\n2 {'weight': 4}\n3 {}\n2 0\n3 0\n",
    '1-2:4 1-3',
  ],
  ['metis', 'g.graph', '% a triangle\n3 3\n2 3\n1 3\n1 2\n', '1-2 1-3 2-3'],
  ['metis', 'g.graph', '3 1 011 2\n7 7 3 5\n8 8\n9 9 1 5\n', '1-3:5 2'],
  ['metis', '', '5 4\n2 3 4\n1 3\n1 2\n1\n\n', '1-2 1-3 1-4 2-3 5'],
  ['delimited', 'g.graph', '1 2\n2 3\n3 1\n', '1-2 1-3 2-3'],
  ['delimited', '', '3 3\n2 3\n1 3\n1 2\n', '1-2 1-3 2-3 3-3'],
  ['dimacs', '', 'c x\nc\np edge 3 1\ne 1 3\n', '1-3 2'],
  ['dimacs', '', 'p min 2 1\nn 1 4\na 1 2 0 6 9\n', '1>2:6'],
  [
    'gdf',
    '',
    "nodedef>name VARCHAR,label\na,'A, a'\nb,\nc,\nedgedef>node1,node2,weight DOUBLE default 2,directed BOOLEAN\na,b,,true\nb,c,3,false\n",
    'a>b:2 b>c:3 c>b:3',
  ],
  ['lgl', '', '# a\nb 2\nc 3\n# b\nc 1\n', 'a-b:2 a-c:3 b-c'],
  ['lgl', 'g.lgl', '# 1\n2 5\n# 3\n', '1-2:5 3'],
  ['delimited', '', '# edges\n1 2\n2 3\n', '1-2 2-3'],
  ['tgf', '', '1 First one\n2 Second\n3\n#\n1 2 7\n', '1-2 3'],
  ['ucinet', '', `${DL}\ndata:\n0 2 0 0\n0 1\n0 0 0\n`, '1>2:2 2>3'],
  ['ucinet', '', `${DL} format=lowerhalf diagonal absent\ndata:\n1\n0 4\n`, '1-2 2-3:4'],
  [
    'ucinet',
    '',
    `${DL} format = uh\nlabels embedded\ndata:\nx y z\nx 0 0 1\ny 0 0\nz 0\n`,
    '1-3 2',
  ],
  [
    'ucinet',
    '',
    `${DL} format=nodelist1\nlabels embedded:\ndata:\na b "c c"\nb a\n`,
    'a>b a>c c b>a',
  ],
  ['ucinet', '', `${DL} nm=2 format=el1 data:\n1 2 3\n!\n2 3 1\n`, '1>2:3 3', 'more-graphs'],
  [
    'ucinet',
    '',
    'DL NR=1, NC=2\nROW LABELS:\nann\nCOLUMN LABELS:\nx,y\nDATA:\n0 1\n',
    'column:2-row:1 column:1',
  ],
  [
    'n-triples',
    '',
    '<u:a> <u:p> _:b.\n_:b <u:p> <u:\\u00e9> <u:g> . # c\n<u:c> <u:p> "x" .\n',
    '_:b>u:é u:a>_:b u:c',
  ],
  [
    'matrix-market',
    '',
    '%%MatrixMarket matrix coordinate real symmetric\n% 2 3 3\n2 1 4\n3 2 1\n',
    '1-2:4 2-3',
  ],
  [
    'matrix-market',
    '',
    '%%MatrixMarket matrix coordinate real symmetric\n% 9 9 9\n3 3 1\n2 1 4\n',
    '1-2:4 3',
  ],
  ['pajek', '', 'Made in 1999\n\n*Vertices 2\n*Edges\n1 2\n', '1-2'],
];

for (const [format, name, text, edges, ...warnings] of files) {
  test(`reads ${JSON.stringify(text.slice(0, 40))} as ${format}`, async () => {
    const { summary, ...graph } = await edgesOf(new File([text], name));
    assert.deepEqual([summary.format, graph.text, graph.warnings], [format, edges, warnings]);
  });
}

test('labels and attributes are kept', async () => {
  const about = async (text, id) => (await edgesOf(text)).nodes.get(id);
  assert.equal((await about('1 First one\n2 b\n#\n1 2\n', '1')).label, 'First one');
  assert.equal(
    (await about(`${DL}\nlabels:\n"A a",b\nc\nformat=el1\ndata:\n1 2\n`, '3')).label,
    'c',
  );
  const triples =
    '<h://x/a> <h://x/p> <h://x/b> .\n<h://x/a> <h://x#label> "Ä"@de .\n<h://x/a> <h://x#label> "\\"A\\""@en .\n';
  assert.deepEqual(
    [(await about(triples, 'h://x/a')).label, (await about(triples, 'h://x/b')).label],
    ['"A"', 'b'],
  );
  assert.deepEqual((await about('*Vertices 2\n1 "a" 0.1 0.9 0.5\n*Edges\n1 2\n', '1')).attributes, {
    x: '0.1',
    y: '0.9',
  });
});

test('a name within an archive is evidence too, and the settled reading does without it', async () => {
  const text = '1 2 3\n2 3\n';
  const { summary, ...graph } = await edgesOf(await zipOf({ 'data/g.adjlist': text }));
  assert.equal(graph.text, '1-2 1-3 2-3');
  assert.equal(
    (await edgesOf(text, { ...summary.reading, part: undefined, directed: true })).text,
    '1>2 1>3 2>3',
  );
});

test('the lengths of a shortest-path problem earn a warning, and can be turned into strengths', async () => {
  const text = 'p sp 2 1\na 1 2 4\n';
  assert.deepEqual((await edgesOf(text)).warnings, ['distances']);
  assert.equal((await edgesOf(text, { distances: true })).text, '1>2:0.25');
});

const faults = [
  ['metis', '3 2\n2 3\n1\n', /cut short/],
  ['metis', '2 1\n2\n3\n', /from 1 to 2/, 3],
  ['dimacs', 'p sp 3 3\na 1 2 1\n', /cut short/],
  ['ucinet', `${DL}\ndata:\n0 1 0\n`, /cut short/],
  ['ucinet', `${DL} format=blockmatrix\ndata:\n`, /"blockmatrix"/, 2],
  ['n-triples', '<a> <b> <c> .\n<a> <b>\n', /full stop/, 2],
  ['gdf', 'edgedef>node1,node2\na\n', /lacks an id/, 2],
];

for (const [format, text, message, line] of faults) {
  test(`refuses ${format} with ${message}`, () =>
    refused(read(text, { format }), 'bad-input', message, line));
}

test('a format that is not read is refused by name', async () => {
  for (const [text, name] of [
    ['@prefix x: <h://x/> .\nx:a x:p x:b .\n', /Turtle/],
    ['(tlp "2.3"\n(nodes 0 1)\n', /Tulip/],
    ['LEDA.GRAPH\nstring\nint\n', /LEDA/],
    ['graph TD\n  A --> B\n', /Mermaid/],
  ]) {
    await refused(read(text), 'unsupported-format', name);
  }
});
