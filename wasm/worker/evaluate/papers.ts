/** The word task and the author task, from section 7.2.3 of Sarkar's thesis. */

import { Split } from '../../binding/evaluate/split.js';
import { linksOf } from '../../binding/graph.js';
import type { Case, Experiment } from '../../contract/calls/evaluate.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Loaded } from '../engine.js';
import type { Design } from './session.js';

/** In an order that only their ids and the seed set. */
function shuffledPapers({ graph, directory }: Loaded, seed: number): number[] {
  const whole = new Split(graph, directory.names, { seed });
  try {
    return [...whole.shuffled()].filter((node) => directory.type(node) === 'paper');
  } finally {
    whole.free();
  }
}

/** Some papers lose all their links to this type, and each is then sought from those nodes. */
export function findPapersBy(type: 'word' | 'author') {
  return (loaded: Loaded, { holdOut, by }: Experiment, seed: number): Design => {
    if (typeof holdOut !== 'number' || by === 'time') {
      const message = 'This task picks papers at random. Give "holdOut" as a share of them.';
      throw new NearwalkError('bad-option', message);
    }
    const { graph, directory } = loaded;
    const { types } = directory.descriptions;
    const all = shuffledPapers(loaded, seed);
    const papers = Uint32Array.from(all.slice(0, Math.ceil(holdOut * all.length)));
    const cases = Array.from(
      papers,
      (paper): Case => ({
        subject: paper,
        sources: [...linksOf(graph, paper, 'out')].filter((node) => directory.type(node) === type),
        targets: [paper],
        type: types.indexOf('paper'),
        excludeNeighbors: false,
      }),
    );
    return {
      by: 'random',
      holdOut: { seed, reweigh: { types, type, papers } },
      // Each link is an arc both ways.
      heldOut: cases.reduce((sum, { sources }) => sum + 2 * sources.length, 0),
      cases: () => cases,
    };
  };
}
