/** What the names of columns mean. */
import type { Sides } from '../sides.js';

const words = (text: string) => text.split(/\s+/);

/** The likeliest name for each role comes first. */
const NAMES = {
  source: ['source', 'from', 'origin', 'src', 'sender', 'citing', 'node1', 'nodea', 'vertex1'],
  target: [
    'target',
    'to',
    'destination',
    'dest',
    'dst',
    'receiver',
    'recipient',
    'cited',
    'node2',
    'nodeb',
    'vertex2',
  ],
  weight: [
    'weight',
    'weights',
    'value',
    'count',
    'rating',
    'strength',
    'frequency',
    'freq',
    'score',
    'wt',
  ],
  length: words(`distance dist length km kilometers kilometres miles mi meters metres cost duration
    traveltime minutes seconds hours latency delay dissimilarity entfernung distanz distancia distanza`),
  time: ['time', 'timestamp', 'datetime', 'date', 'year', 'createdat', 'created', 'start', 'ts'],
  direction: ['type', 'direction'],
  id: ['id', 'node', 'key'],
  label: ['label', 'name', 'title'],
  type: ['type', 'kind', 'mode'],
};

const PAIRS = [
  'parent child',
  'child parent',
  'start end',
  'head tail',
  'subject object',
  'follower followee',
  'follower followed',
  'user friend',
  'employee manager',
  'caller callee',
  'winner loser',
];

/** Two columns are two modes if they name different kinds here. Not so a user and a friend. */
const KINDS = [
  'user customer person people author actor member student employee reviewer buyer',
  'movie film item product book paper article song track album game recipe post',
  'group club event course project company organization business venue team',
  'tag topic genre keyword category skill',
  'artist',
  'gene protein',
  'disease',
  'drug',
].map((kind) => kind.split(' '));

/** "Source_ID" and "FromNodeId" give "source" and "from". */
function stem(heading: string): string {
  const plain = heading.toLowerCase().replace(/[\s_.-]/g, '');
  return plain.replace(/(?<=.)(node)?(id|name)?$/, '');
}

/** "from_station" and "fromStation" give "from". */
function firstWord(heading: string): string {
  return heading.split(/[\s_.-]|(?<=[a-z])(?=[A-Z])/)[0].toLowerCase();
}

export function findColumn(headings: string[], role: keyof typeof NAMES): number | undefined {
  const plain = headings.map((heading) => heading.toLowerCase());
  const stems = headings.map(stem);
  for (const name of NAMES[role]) {
    const column = plain.includes(name) ? plain.indexOf(name) : stems.indexOf(name);
    if (column >= 0) return column;
  }
  if (role !== 'source' && role !== 'target') return undefined;
  const column = headings.findIndex((heading) => NAMES[role].includes(firstWord(heading)));
  return column >= 0 ? column : undefined;
}

/** Whether two fields name the ends of an edge, as "gene_a" and "gene_b" do. */
export function namesEnds(first: string, second: string, ids: Set<string>): boolean {
  const pair = `${stem(first)} ${stem(second)}`;
  const [, noun] = /^(\p{L}{3,}|id)[1a] \1[2b]$/u.exec(pair) ?? [];
  // Not if the rows below go on with "gene_c".
  return noun ? ![...ids].some((id) => id.toLowerCase().startsWith(noun)) : PAIRS.includes(pair);
}

/** The node types that two headings would give, if they are fit to be put before ids. */
export function sideNames(source = '', target = ''): Sides | undefined {
  const sides: Sides = [stem(source), stem(target)];
  const fit = sides[0] !== sides[1] && sides.every((side) => /^[\p{L}\d]+$/u.test(side));
  return fit ? sides : undefined;
}

export function namesTwoModes(source = '', target = ''): boolean {
  const [a, b] = [source, target].map((name) => KINDS.find((kind) => kind.includes(stem(name))));
  return a !== undefined && b !== undefined && a !== b;
}
