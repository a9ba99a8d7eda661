import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read, refused, ring } from './support.mjs';

const path = { a: 1, b: 2, c: 1 };
const numbered = { 1: 1, 2: 2, 3: 1 };

const files = [
  ['spaces and tabs', '  a   b \nb\tc', path],
  ['commas and CRLF', 'a, b\r\nb ,c\r\n', path],
  ['semicolons and CR', 'a;b\rb;c\r', path],
  ['pipes', 'a|b\nb|c\n', path],
  ['a comma and a space between numbers', '1, 2\n2, 3\n', numbered],
  ['a space between ids and a tab before the weight', '1 2\t5\n2 3\t6\n', numbered],
  ['a stray space far down a tabbed list', `${'1\t2\n'.repeat(300)}2 3\n`, numbered],
  ['spaces inside tabbed names', 'La Paz\tSan Luis\n', { 'La Paz': 1, 'San Luis': 1 }],
  ['commas inside names', 'Li, A;Wu, B\n', { 'Li, A': 1, 'Wu, B': 1 }],
  ['quotes', '"a,""1""","b\nb"\n"#c", d\n', { 'a,"1"': 1, 'b\nb': 1, '#c': 1, d: 1 }],
  ['quotes between spaces', '"a a" "b"\n', { 'a a': 1, b: 1 }],
  ['comments and empty rows', '# x\n\na,b\n% y\n,\n  // z\nb,c\n', path, 'comments'],
  ['a hash inside a name', 'C# x#y\n', { 'C#': 1, 'x#y': 1 }],
  ['ids that only look equal', '7 8\n007 8\n+7 8\n', { 7: 1, '007': 1, '+7': 1, 8: 3 }],
  [
    'long ids',
    '9223372036854775807 9223372036854775806',
    { '9223372036854775807': 1, '9223372036854775806': 1 },
  ],
  ['a byte-order mark', '\ufeffFrom,To\na,b\nb,c\n', path, 'header'],
  ['columns in another order', 'page,TARGET,Source_ID\n1,b,a\n2,c,b\n', path, 'unused-columns'],
  ['unknown headings above numbers', 'left right\n1 2\n2 3\n', numbered, 'header'],
  ['numbered headings', 'Gene_1,Gene_2\na,b\nb,c\n', path, 'header'],
  ['headings with a role in them', 'to_stop,from_stop\na,b\nb,c\n', path, 'header'],
  [
    'ids that only look like headings',
    'gene1,gene2\ngene3,gene4\n',
    { gene1: 1, gene2: 1, gene3: 1, gene4: 1 },
    'no-header',
  ],
  ['nodes called node', 'node1 node2\nnode3 node4\n', { node1: 1, node2: 1, node3: 1, node4: 1 }],
  ['an index column', ',u,v,weight\n0,a,b,1\n1,b,c,2\n', path, 'weights'],
  ['times in the third column', 'a b 1500000000\nb c 1500000060\n', path, 'timestamps'],
  ['a row with more fields than the header', 'from,to\na,b\nb,c,d\n', path, 'extra-fields'],
];

for (const [name, text, degrees, note = 'separator'] of files) {
  test(`reads ${name}`, async () => {
    const graph = await read(text);
    assert.deepEqual(graph.degrees, degrees);
    assert.ok(note in graph.notes, `no note ${note}`);
  });
}

test('options override each guess', async () => {
  assert.deepEqual((await read('a,x b\n', { separator: ' ' })).degrees, { 'a,x': 1, b: 1 });
  assert.equal((await read('from,to\na,b\n', { header: false })).edges, 2);
  assert.equal((await read('x,y\na,b\n', { header: true })).edges, 1);
  const byName = { columns: { source: 'Q', target: 'r' } };
  assert.deepEqual((await read('p,q,r\nx,a,b\nx,b,c\n', byName)).degrees, path);
  const byPosition = { columns: { target: 2 } };
  assert.deepEqual((await read('a likes b\nb likes c\n', byPosition)).degrees, path);
  assert.equal((await read('a b 1500000000\n', { weighted: true })).weighted, true);
  assert.equal((await read('a b -1\n', { weighted: false })).weighted, false);
  await refused(read('p,q\na,b\n', { columns: { source: 'z' } }), 'bad-option', /"p", "q"/);
  await refused(read('a b\n', { weighted: true }), 'bad-option', /no further column/);
});

const faults = [
  ['one field', 'a,b\nb,c\nd\n', /two nodes.*"d"/, 3],
  ['an empty id in a short row', 'a,b,1\r\n,c\r\n', /two nodes/, 2],
  ['a negative weight', 'a b 1\r\rb c -2\r', /"-2" is negative/, 3],
  ['a word for a weight', 'a b 1\nb c many\n', /"many" is not a number/, 2],
  ['an infinite weight', 'a b inf\n', /not a number/, 1],
  ['a huge weight', 'a b 1\nb c 1e999\n', /extreme/, 2],
  ['a weight that would round to 0', 'a b 1\nb c 1e-999\n', /extreme/, 2],
  ['an unclosed quote', 'a,b\n"c,d\ne,f\n', /never closes/, 2],
  ['text after a quote', 'a,b\n"c"x,d\n', /closing quote/, 2],
  ['a fault after a quoted line end', '"a\r\na",b\nb,c\nd\n', /two nodes/, 4],
  ['an unknown direction', 'from,to,type\na,b,directed\nb,c,up\n', /"up"/, 3],
  ['a zero byte', `${ring(200)}a\0 b\nc\n`, /zero byte/, 201],
  ['an endless row', `a b\n${'x'.repeat(3e6)}`, /longer than/, 2],
  ['a fault far into the file', `${ring(100000)}oops\n`, /two nodes/, 100001],
];

for (const [name, text, message, line] of faults) {
  test(`refuses ${name}, with its line`, () => refused(read(text), 'bad-input', message, line));
}

test('refuses a file without edges, and one that is no edge list', async () => {
  for (const text of ['', '# nothing\n', 'source,target\n']) {
    await refused(read(text), 'empty-input', /no edges/);
  }
  await refused(read('%PDF-1.7\n1 0 obj\n'), 'unsupported-format', /PDF/);
  await refused(read(Buffer.from('\x89PNG\r\n', 'latin1')), 'unsupported-format', /picture/);
});
