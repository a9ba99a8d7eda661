/** Seeded tables of edges under headings that mean nothing, among columns that are no nodes. */
import { randomLcg } from 'd3-random';

const SCRIPTS = [
  ['ka lo mi nu pe ra si tu ve zo bar den fil gor hum'],
  ['ка ло ми ну пе ра си ту ве зо бар ден'],
  ['山 川 田 中 村 木 林 森 石 金 水 火 土 月'],
].map(([syllables]) => syllables.split(' '));

const two = (number) => String(number).padStart(2, '0');

/** Gives `{ text, nodes, edges }`: the table, the ids in it, and its count of distinct edges. */
export function inventTable(seed) {
  const random = randomLcg((seed * 0.6180339887) % 1);
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const syllables = pick(SCRIPTS);
  const taken = new Set();
  function word() {
    const text = Array.from({ length: 3 + below(2) }, () => pick(syllables)).join('');
    if (taken.has(text)) return word();
    taken.add(text);
    return text[0].toUpperCase() + text.slice(1);
  }

  const rowCount = pick([20, 40, 100, 300, 1500]);
  const nodeCount = Math.max(10, Math.round(rowCount * pick([0.1, 0.25, 0.5, 0.8])));
  const ids = Array.from(
    { length: nodeCount },
    pick([
      word,
      () => `${word()} ${word()}`,
      (_, at) => String(at + 1),
      (_, at) => String(40_000 + 37 * at),
      (_, at) => `U${1000 + at}`,
    ]),
  );
  const skew = pick([1, 2]);
  const node = () => Math.floor(nodeCount * random() ** skew);
  const pairs = [];
  while (pairs.length < rowCount) {
    const pair = [node(), node()];
    if (pair[0] !== pair[1]) pairs.push(pair);
  }
  if (below(3) === 0) pairs.sort((a, b) => a[0] - b[0]);

  const categories = () => Array.from({ length: 2 + below(4) }, word);
  const [kinds, regions] = [categories(), categories()];
  let clock = 0;
  const decoys = [
    (row) => row + 1,
    (row) => `T${String(row).padStart(5, '0')}`,
    () => below(2 ** 32).toString(16),
    () => `2024-${two(1 + below(12))}-${two(1 + below(28))}`,
    () => `${two(13 + below(15))}.${two(1 + below(12))}.2023 ${two(below(24))}:${two(below(60))}`,
    (row) => 1_600_000_000 + 60 * row + below(60),
    () => {
      clock += 20 * below(3);
      return clock + 20;
    },
    () => (1 + 900 * random()).toFixed(2),
    () => 1 + below(5),
    () => 100 + below(5000),
    () => pick(kinds),
    (row) => regions[pairs[row][0] % regions.length],
    (row) => regions[pairs[row][1] % regions.length],
  ];
  const columns = [(row) => ids[pairs[row][0]], (row) => ids[pairs[row][1]]];
  for (let count = 1 + below(5); count > 0; count--) {
    columns.splice(below(columns.length + 1), 0, ...decoys.splice(below(decoys.length), 1));
  }
  const rows = pairs.map((_, row) => columns.map((cell) => cell(row)));
  if (below(4) > 0) rows.unshift(columns.map(word));
  const separator = pick([',', '\t', ';']);
  return {
    text: rows.map((row) => row.join(separator)).join('\n'),
    nodes: new Set(pairs.flat().map((at) => ids[at])),
    edges: new Set(pairs.map((pair) => pair.toSorted().join())).size,
  };
}
