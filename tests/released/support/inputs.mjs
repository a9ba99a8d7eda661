/** The graphs that the releases were asked about. Changing one makes the recordings useless. */

const edge = (at) => [`n${at % 17}`, `n${(at * at + 3 * Math.floor(at / 17) + 1) % 17}`];

/** 17 nodes, with weights that leave no two scores tied. */
export const EDGES = Array.from({ length: 45 }, (_, at) =>
  [...edge(at), (1 + Math.sqrt(at)).toFixed(3)].join(' '),
).join('\n');

export const NODES = `id,label,type,team\n${Array.from(
  { length: 17 },
  (_, at) => `n${at},Node ${at},${at % 2 ? 'odd' : 'even'},${'xyz'[at % 3]}`,
).join('\n')}`;

export const RATINGS = `userId,movieId,rating\n${Array.from({ length: 40 }, (_, at) =>
  [at % 9, (at * 7) % 16, (1 + Math.sqrt(at)).toFixed(3)].join(),
).join('\n')}`;

export const PAPERS = `title,authors
Random walks on graphs,Ann Abel; Bo Berg
Drawing large graphs,Bo Berg
Walks and electrical networks,Cy Chen; Ann Abel; Di Dunn`;

export const LABELS = 'id,class\nn0,red\nn5,blue\nn9,blue';

/** With a category, tags, a number and a date. Two of its labels name one person. */
export const PEOPLE = `id,label,type,team,skills,age,joined\n${Array.from({ length: 17 }, (_, at) =>
  [
    `n${at}`,
    { 2: 'Ann Abel', 4: '"Abel, Ann"' }[at] ?? `Node ${at}`,
    at % 2 ? 'odd' : 'even',
    `team-${'xyz'[at % 3]}`,
    ['chess|go', 'go', 'bridge|chess', 'bridge'][at % 4],
    20 + at,
    `${2000 + at}-06-01`,
  ].join(),
).join('\n')}`;

/** For each reading option, a file that it changes the reading of. */
export const READINGS = {
  distances: ['a b 2\nb c 4', { distances: true }],
  drop: ['a b 2\nb c -4', { negatives: 'drop' }],
  absolute: ['a b 2\nb c -4', { negatives: 'absolute' }],
  minWeight: ['a b 2\nb c 4\nc a 5', { minWeight: 3 }],
  split: ['source,target\na,b+c\nb,d', { split: '+' }],
  noSplit: ['source,target\na,b;c\nb,c;a\nc,a;b', { split: false }],
  skip: ['source,target\na,b\nc\nb,d', { incomplete: 'skip' }],
  refuse: ['source,target\na,b\nc,\nb,d', { incomplete: 'refuse' }],
  missing: ['source,target\na,b\nnone,b\nNULL,b', { missing: ['none'] }],
  decimal: ['source;target;weight\na;b;1.500\nb;c;2.250', { decimal: ',' }],
  dates: ['source,target,date\na,b,04/03/2021\nb,c,05/02/2021', { dates: 'day-first' }],
  title: ['x y\ny z\na b\nb c', { title: 2 }],
  twoMode: ['a b\nb c', { twoMode: true }],
  repeats: ['a b\na b\nb c', { repeats: 'sum' }],
  format: ['a b c\nb d', { format: 'adjacency-list' }],
};

/** Every field of a stored question, each of which changes what is shown. */
export const QUESTION = {
  view: 'nearest',
  nodes: ['n0', 'n3'],
  weights: { n0: 3 },
  measure: 'discounted-commute',
  method: 'exact',
  values: { k: 3, tolerance: 0, discount: 0.7 },
  excludeNeighbors: true,
  type: 'even',
  where: { age: { min: 23 }, skills: ['chess', 'go'] },
  nameBy: 'joined',
  colorBy: 'team',
  columns: ['skills'],
  edits: [
    { action: 'add', source: 'n6', target: 'n8', weight: 40 },
    { action: 'cut', source: 'n8', target: 'n0' },
    { action: 'merge', source: 'n9', target: 'n11' },
  ],
  views: {
    labels: {
      groups: [
        ['Ours', ['n0']],
        ['Theirs', ['n9']],
      ],
    },
  },
};

export const SLIDES = [
  {
    caption: 'Near the seventh',
    state: { nodes: ['n7'], measure: 'affinity', values: { k: 3, tolerance: 0 } },
  },
  {
    caption: 'After a cut',
    state: {
      nodes: ['n1'],
      measure: 'katz',
      values: { k: 3, tolerance: 0 },
      edits: [QUESTION.edits[1]],
    },
  },
];
