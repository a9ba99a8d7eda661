/** The graphs that the release was asked about. Changing one makes the recording useless. */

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
