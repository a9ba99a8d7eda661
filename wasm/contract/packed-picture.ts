/** A picture's edges cross threads as numbers. Cloning them as objects can outlast the search. */

import type { Picture, Trace } from './types/answers.js';

/** Each edge's source, target and weight in turn. */
export type PackedEdges = Float64Array;

export type PackedTrace<Round> = Omit<Trace<Round>, 'picture'> & {
  picture: Omit<Picture, 'edges'> & { edges: PackedEdges };
};

type Traced = { trace?: Trace<unknown> };

/** An answer as the worker sends it. */
export type Packed<Answer extends Traced> = Omit<Answer, 'trace'> & {
  trace?: PackedTrace<NonNullable<Answer['trace']>['rounds'][number]>;
};

export function unpackAnswer<Answer extends Traced>(answer: Packed<Answer>): Answer {
  const { trace } = answer;
  if (!trace) return answer as unknown as Answer;
  const numbers = trace.picture.edges;
  const edges: Picture['edges'] = [];
  for (let at = 0; at < numbers.length; at += 3) {
    edges.push({ source: numbers[at], target: numbers[at + 1], weight: numbers[at + 2] });
  }
  return {
    ...answer,
    trace: { ...trace, picture: { ...trace.picture, edges } },
  } as unknown as Answer;
}
