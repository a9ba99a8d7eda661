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
  weight:
    words(`weight weights edgeweight linkweight combinedscore totalscore overallscore value count rating strength
    frequency freq score wt gewicht poids peso waga váha ağırlık вес 重み 权重 權重 가중치`),
  length: words(`distance dist length km kilometers kilometres miles mi meters metres cost duration
    traveltime minutes seconds hours latency delay dissimilarity entfernung distanz distancia distanza`),
  time: ['time', 'timestamp', 'datetime', 'date', 'year', 'createdat', 'created', 'start', 'ts'],
  direction: ['type', 'direction'],
  id: ['id', 'node', 'key'],
  label: ['label', 'name', 'title'],
  type: ['type', 'kind', 'mode'],
};

/** Words for the two ends, the source first. The later ones are those of Gephi and Excel abroad. */
const PAIRS = new Set(
  words(`parent/child child/parent start/end head/tail subject/object follower/followee
    follower/followed user/friend employee/manager caller/callee winner/loser source/target from/to
    origin/destination src/dst sender/receiver sender/recipient home/away
    quelle/ziel von/nach von/an source/cible source/destination origine/destination de/vers de/à
    origen/destino fuente/objetivo fuente/destino origem/destino fonte/alvo fonte/destino de/para
    origine/destinazione sorgente/destinazione bron/doel van/naar källa/mål źródło/cel zdroj/cíl
    kaynak/hedef источник/цель источник/приёмник источник/назначение откуда/куда
    ソース/ターゲット 始点/終点 源/目标 来源/目标 起点/终点 來源/目標 소스/대상 출발/도착`),
);

/** They tell two headings apart, but alone they may as well be nodes. */
const MARKS = new Set(words('1/2 0/1 a/b i/j u/v x/y'));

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

/** Without what graph databases add: "~from", ":START_ID(Person)", "weight:double". */
function undecorated(heading: string): string {
  return heading.replace(/^[~:#]\s*|\s*\([^()]*\)$|(?<=.):\w+$/g, '');
}

/** "Source_ID" and "FromNodeId" give "source" and "from". */
function stem(heading: string): string {
  const plain = undecorated(heading.slice(0, 199))
    .toLowerCase()
    .replace(/[\s_.-]/g, '');
  return plain.replace(/(?<=.)(node)?(id|name)?$/, '');
}

/** "from_station" and "fromStation" give "from". */
function firstWord(heading: string): string {
  return heading.split(/[\s_.-]|(?<=[a-z])(?=[A-Z])/)[0].toLowerCase();
}

type Role = keyof typeof NAMES;

export function findPlainColumn(headings: string[], role: Role): number | undefined {
  const plain = headings.map((heading) => heading.toLowerCase());
  const stems = headings.map(stem);
  for (const name of NAMES[role]) {
    const column = plain.includes(name) ? plain.indexOf(name) : stems.indexOf(name);
    if (column >= 0) return column;
  }
  return undefined;
}

/** An end may also be named by a first word, and a length by any: "road_km", "Trip Duration". */
export function findColumn(headings: string[], role: Role): number | undefined {
  const isLoose = (heading: string) =>
    role === 'length'
      ? wordsOf(heading).some((word) => NAMES.length.includes(word))
      : (role === 'source' || role === 'target') && NAMES[role].includes(firstWord(heading));
  const column = findPlainColumn(headings, role) ?? headings.findIndex(isLoose);
  return column >= 0 ? column : undefined;
}

const wordsOf = (heading: string): string[] =>
  heading
    .slice(0, 99)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

/** The one word in which two headings differ, as "start/end", and their first word in common. */
function contrast(first: string, second: string): { pair?: string; noun?: string } {
  const [a, b] = [first, second].map(wordsOf);
  const places = [...a.keys()].filter((at) => a[at] !== b[at]);
  if (a.length !== b.length || places.length !== 1) return {};
  return { pair: `${a[places[0]]}/${b[places[0]]}`, noun: a.find((word, at) => word === b[at]) };
}

/** Whether two headings could be a source's and its target's. */
export function pairsUp(first: string, second: string): boolean {
  const { pair = '' } = contrast(first, second);
  return PAIRS.has(pair) || MARKS.has(pair) || PAIRS.has(`${stem(first)}/${stem(second)}`);
}

/** Whether two fields are such headings, as "gene_a" and "gene_b" are, and not nodes. */
export function namesEnds(first: string, second: string, ids: Set<string>): boolean {
  if (PAIRS.has(`${stem(first)}/${stem(second)}`)) return true;
  const [, joined] = /^(\p{L}{3,}|id)[1a] \1[2b]$/u.exec(`${stem(first)} ${stem(second)}`) ?? [];
  const { pair = '', noun = joined } = contrast(first, second);
  if (
    !noun ||
    !(joined || PAIRS.has(pair) || (/^(1.2|a.b)$/.test(pair) && /^(\p{L}{3,}|id)$/u.test(noun)))
  )
    return false;
  // Not if the rows below go on with "gene_c".
  return ![...ids].some((id) => id.toLowerCase().includes(noun));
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

/** Whether nodes of this kind are known to be no people. */
export const namesThings = (kind: string): boolean =>
  kind !== 'artist' && KINDS.slice(1).some((names) => names.includes(kind));
