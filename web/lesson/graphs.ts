/** The lesson's made-up graphs, each with a place for every node. */

type Place = [name: string, x: number, y: number, type?: string];

export interface Drawn {
  edges: string;
  nodes: string;
}

const tableOf = (places: Place[]) =>
  ['id,x,y,type', ...places.map(([name, x, y, type]) => [name, x, y, type])].join('\n');
const linesOf = (pairs: Place[][]) => pairs.map(([[a], [b]]) => `${a} ${b}`).join('\n');

/** Every two places that are one unit apart. */
function adjacent(places: Place[]): Place[][] {
  return places.flatMap((a, index) =>
    places
      .slice(0, index)
      .filter((b) => Math.hypot(a[1] - b[1], a[2] - b[2]) < 1.01)
      .map((b) => [a, b]),
  );
}

/** A few clearings, a hub, and five that all link to each other. */
export const wood: Drawn = {
  edges: `Ash Box, Ash Bay, Ash Elm, Box Elm, Bay Elm, Box Fig, Bay Fir, Elm Oak, Fig Oak, Fir Oak,
    Gum Oak, Ivy Oak, Fig Gum, Oak Yew, Gum Lime, Yew Lime, Yew Pine, Yew Plum, Yew Teak, Lime Pine, Lime Plum,
    Lime Teak, Pine Plum, Pine Teak, Plum Teak`.replace(/,\s+/g, '\n'),
  nodes: tableOf([
    ['Ash', 0, 0],
    ['Box', 13, 15],
    ['Bay', 13, -15],
    ['Elm', 25, 0],
    ['Fig', 35, 17],
    ['Fir', 36, -17],
    ['Oak', 48, -1],
    ['Gum', 57, 17],
    ['Ivy', 59, -17],
    ['Yew', 71, -1],
    ['Lime', 81, 16],
    ['Pine', 100, 11],
    ['Plum', 100, -10],
    ['Teak', 82, -17],
  ]),
};

/** The columns of the cluster of s that are always there: those up to three hops from it. */
const NEAR_COLUMNS = 4;

/** Columns of a triangular lattice, which fan out sideways from one named node. */
function fan(name: string, heights: number[], side: number): Place[][] {
  return heights.map((height, column) =>
    Array.from({ length: height }, (_, row): Place => {
      const id = column === 0 ? name : `${name}${column}-${row + 1}`;
      const type = column < NEAR_COLUMNS ? '' : 'Far away';
      return [id, side * (0.9 + 0.866 * column), row - (height - 1) / 2, type];
    }),
  );
}

/** Two clusters and the bridge from s to t. Nodes that have no edge yet keep the picture still. */
export function clusters(farColumns: number): Drawn & { edgesOfS: number } {
  const home = fan('s', [1, 2, 3, 4, 5, 4, 5, 4, 5, 4, 5, 4], -1);
  const away = fan('t', [1, 2, 3, 2], 1).flat();
  const own = adjacent(home.slice(0, NEAR_COLUMNS + farColumns).flat());
  return {
    edges: `s t\n${linesOf([...own, ...adjacent(away)])}`,
    nodes: tableOf([...home.flat(), ...away]),
    edgesOfS: own.length,
  };
}

/** A grid with some streets missing, so that few times tie. Corners are named as on a chessboard. */
export function town(): Drawn {
  const corners = [...'ABCDEFGHIJKLM'].flatMap((letter, x) =>
    Array.from({ length: 9 }, (_, y): Place => [`${letter}${y + 1}`, x, y]),
  );
  const streets = adjacent(corners).filter(([[, x, y], [, otherX]]) =>
    x === otherX ? (5 * x + 3 * y) % 8 !== 1 : (3 * x + 5 * y) % 7 !== 0,
  );
  return { edges: linesOf(streets), nodes: tableOf(corners) };
}
