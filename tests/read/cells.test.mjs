/** What the cells of a table mean, and the other readings that are offered. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';
import { edgesOf, read, refused, withGraph } from './support.mjs';

const TRIPS = `trip,began,start_dock_name,start_dock_id,end_dock_name,end_dock_id
k1,2024-01-01 09:00,Mill Lane,7,Old Quay,8
k2,2024-01-01 09:05,Old Quay,8,,9
k3,2024-01-01 09:10,Old Quay,8,Mill Lane,7
k4,2024-01-01 09:15,Town Hall,9,Mill Lane,7
`;

/** A name, a table, its options, its edges, and the warnings that it earns. */
const tables = [
  ['a clock first', '1500000020 7 8\n1500000020 8 9\n1500000040 7 9\n', {}, '7-8 7-9 8-9'],
  ['ids that are more complete than names', TRIPS, {}, '7-8 7-9 8-9'],
  [
    'headings of a database',
    ':END_ID,x,:START_ID\nb,1,a\n',
    { directed: true, weighted: false },
    'a>b',
  ],
  [
    'Spanish headings',
    'Destino;Origen;Peso;Tipo\nb;a;2;Dirigida\nc;b;1;No dirigida\n',
    {},
    'a>b:2 b>c c>b',
  ],
  ['a header behind a hash', '#row\tHost A\tHost B\n5\tx\ty\n9\ty\tz\n', {}, 'x-y y-z'],
  [
    'nodes above the edges',
    '_id,name,_start,_end\n1,A,,\n2,B,,\n,,1,2\n',
    {},
    '1-2',
    'doubtful-columns',
    'incomplete-rows',
  ],
  ['an overall score', 'p1,p2,text_score,combined_score\na,b,0,9\nb,c,4,5\n', {}, 'a-b:9 b-c:5'],
  ['a comment on direction', '% directed\n1 2\n', {}, '1>2'],
  ['a fence', '```csv\na,b\n```\n', {}, 'a-b'],
  ['a quotation in a tabbed name', 'a\t"Big" Al\n"x" or "y"\t"a"\n', {}, '"Big" Al-a "x" or "y"-a'],
  ['commas in quotes between spaces', 'from to note\na b "x, y"\nb c "z, w"\n', {}, 'a-b b-c'],
  ['rows that look like comments', '#tag,ann\nbo,ann\n', {}, 'ann-bo', 'comments'],
  [
    'a matrix with labels only above',
    'a,b,c,d\n0,2,0,0\n2,0,1,0\n0,1,0,0\n0,0,0,0\n',
    {},
    'a-b:2 b-c d',
  ],
  ['one name in two cases', 'Rome,Bern\nbern,Oslo\n', {}, 'Bern-Rome Oslo-bern', 'lookalike-ids'],
  ['lengths', 'from,to,stops,road_km\na,b,3,4\nb,c,1,0.5\n', { distances: true }, 'a-b:0.25 b-c:2'],
  ['lengths as strengths', 'from,to,km\na,b,4\n', { weighted: true }, 'a-b:4', 'distances'],
  ['a matrix of lengths', 'miles,a,b\na,0,4\nb,4,0\n', {}, 'a-b:4', 'distances'],
  ['negatives dropped', 'a b 2\nb c -3\n', { negatives: 'drop' }, 'a-b:2 c'],
  ['absolute values', 'a b 2\nb c -3\n', { negatives: 'absolute' }, 'a-b:2 b-c:3'],
  [
    'weak edges, once added up',
    'a b 2\na b 2\nb c 3\nc c 4\nc d 1\n',
    { minWeight: 4 },
    'a-b:4 c-c:4 d',
  ],
  ['rare contacts', 'a b\na b\nb c\n', { repeats: 'sum', minWeight: 2, directed: true }, 'a>b:2 c'],
  ['lists in both ends', 'a + b,c+d+,2\n', { split: '+' }, 'a-c:2 a-d:2 b-c:2 b-d:2'],
  ['lists of known nodes', 'from,to\na,b|c\nb,c\nd,a\n', {}, 'a-b a-c a-d b-c'],
  ['lists of unknown nodes', 'from,to\na,b;c\nd,a\n', {}, 'a-b;c a-d', 'several-values'],
  ['gaps', 'from,to,weight\na,b,2\nc,NA,1\n"#REF!",d,1\nSum,,4\n', {}, 'a-b:2', 'incomplete-rows'],
  ['Namibia', 'from,to\nZA,NA\nBW,ZA\n', {}, 'BW-ZA NA-ZA'],
  [
    'short rows and marked weights',
    'a,b,1\nc\nb,d,NA\nb,e,2\n',
    { incomplete: 'skip' },
    'a-b b-e:2',
  ],
  ['thousands', 'a,b,"1,200"\nb,c,2.5\n', {}, 'a-b:1200 b-c:2.5'],
  ['continental thousands', 'a;b;1.200\nb;c;2,5\nc;d;1 000\n', {}, 'a-b:1200 b-c:2.5 c-d:1000'],
  ['a title of given length', 'x,y\na,b\n', { title: 1 }, 'a-b'],
];

for (const [name, text, options, edges, ...warnings] of tables) {
  test(`reads ${name}, and the same again with the settled options`, async () => {
    const graph = await edgesOf(text, options);
    assert.deepEqual([graph.text, graph.warnings], [edges, warnings]);
    const again = await read(text, JSON.parse(JSON.stringify(graph.summary.reading)));
    const counts = ({ nodes, edges, directed, weighted }) => [nodes, edges, directed, weighted];
    assert.deepEqual(counts(again), counts(graph.summary));
    assert.deepEqual(again.reading, graph.summary.reading);
  });
}

/** A table, and the edges after each fix that its refusal or its first warning offers. */
const mendable = [
  ['a b 2\nb c -3\n', 'a-b:2 c', 'a-b:2 b-c:3', 'a-b b-c'],
  ['a,b,"1,200"\nb,c,3\n', 'a-b:1200 b-c:3', 'a-b:1.2 b-c:3', 'a-b b-c'],
  ['a b 2\nb c ?\nc d 3\n', 'a-b:2 c-d:3', 'a-b b-c c-d'],
  ['a,b\nb,c\nd\n', 'a-b b-c'],
  ['Id,Label\n1,Ada\n', '1-Ada'],
  ['from,to\nKenya,NA\nChad,Mali\n', 'Chad-Mali Kenya-NA'],
  ['from,to,cost\na,b,4\n', 'a-b:0.25'],
  ['from,to,rare,calls\na,b,0,4\nb,c,1,2\n', 'a-b:4 b-c:2'],
  ['Hund,Katze\na,b\nb,c\nc,a\n', 'Hund-Katze a-b a-c b-c', 'a-b a-c b-c'],
];

test('each fix that is offered opens the file its way', async () => {
  for (const [text, ...expected] of mendable) {
    const { fixes } = await withGraph(text, {}, ({ summary }) =>
      summary.notes.find(({ severity }) => severity === 'warning'),
    ).catch((error) => error);
    const mended = [];
    for (const { options } of fixes) mended.push((await edgesOf(text, options)).text);
    assert.deepEqual(mended, expected, text);
  }
});

test('a close call names the other columns', async () => {
  const row = (at) => `ann${at % 23},shop${(at * 7) % 31},tea${(at * at) % 41}\n`;
  const text = `wer,wo,was\n${Array.from({ length: 99 }, (_, at) => row(at)).join('')}`;
  const { message, fixes } = (await read(text)).notes['doubtful-columns'];
  assert.match(message, /"wer" to "wo", but they may join .*"was"/);
  assert.equal(fixes.length, 3);
  assert.equal((await read(text, fixes[1].options)).notes['doubtful-columns'], undefined);
});

test('the name beside an id is its label, and a node table joins on any column', async () => {
  assert.equal((await edgesOf(TRIPS)).nodes.get('8').label, 'Old Quay');
  const nodes = 'Nr,Farbe,Kürzel\n1,rot,ab\n2,rot,cd\n3,blau,ef\n';
  const graph = await edgesOf('ab cd\ncd ef\n', { nodes });
  assert.deepEqual(
    [graph.text, graph.nodes.get('ef').attributes],
    ['ab-cd cd-ef', { Nr: '3', Farbe: 'blau' }],
  );
});

test('the order of day and month is told from the dates, or doubted', async () => {
  const notesOf = async (dates, options) => {
    const rows = dates.map((date, at) => `${at},${at + 1},"${date}"\n`);
    const { timed, notes } = await read(`from,to,when\n${rows.join('')}`, options);
    assert.deepEqual([timed, notes['missing-times']], [true, undefined]);
    return notes.dates && [notes.dates.severity, notes.dates.message.match(/(\w+) first/)[1]];
  };
  assert.deepEqual(await notesOf(['3/4/21', '25/4/21']), ['info', 'day']);
  assert.deepEqual(await notesOf(['3/4/2021 9:30 PM', '4/25/2021 1:00 AM']), ['info', 'month']);
  assert.deepEqual(await notesOf(['03.04.2021', '02.05.2021']), ['info', 'day']);
  assert.deepEqual(await notesOf(['01/04/2021', '02/04/2021', '01/05/2021']), ['warning', 'day']);
  assert.equal(await notesOf(['3/4/21'], { dates: 'day-first' }), undefined);
  assert.equal(await notesOf(['4 Mar 2021', 'April 5, 2021']), undefined);
});

test('options that cannot apply are refused', async () => {
  await refused(read('a,b\nc,\n', { incomplete: 'refuse' }), 'bad-input', /two nodes/, 2);
  await refused(read('a b\n', { distances: true }), 'bad-option', /no further column/);
  await refused(read('a b\n', { minWeight: 2 }), 'bad-option', /every edge/);
  const many = 'x;'.repeat(300);
  await refused(
    read(`${many},${many}\n`, { split: ';', separator: ',' }),
    'bad-input',
    /65,536/,
    1,
  );
  for (const options of [{ split: 'and' }, { minWeight: -1 }, { missing: 'NA' }, { title: 1.5 }]) {
    await assert.rejects(openGraph('a b', options), { code: 'bad-option' });
  }
});
