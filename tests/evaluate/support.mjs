import { withGraph } from '../measures/support/graphs.mjs';

export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Overlapping small cliques on a ring, as co-authors form them. */
export function teams(people, seed = 7) {
  const random = randomFrom(seed);
  const edges = new Map();
  for (let team = 0; team < people * 0.7; team++) {
    const centre = random() * people;
    const members = Array.from({ length: 2 + random() * 4 }, () =>
      Math.floor((centre + (random() < 0.1 ? people : 24) * random()) % people),
    );
    for (const a of members) {
      for (const b of members) if (a < b) edges.set(`${a} ${b}`, [`p${a}`, `p${b}`]);
    }
  }
  return [...edges.values()];
}

export function evaluateEdges(edges, options, directed = false) {
  return withGraph({ edges, directed }, (graph) => graph.evaluate(options));
}

export function withoutTimes({ measures, ...rest }) {
  return { ...rest, measures: measures.map(({ milliseconds: _, ...figures }) => figures) };
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
