import { type Graph, type MeasureName, measures, type PairScore, type Picture } from 'nearwalk';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import { MOST_STEPS, simulate, type Walk } from './walks.js';

interface Trip {
  start: string;
  goal?: string;
  /** Whether the walkers return from their goal. */
  back: boolean;
  seed: number;
  /** The steps of a walk that has no goal. */
  horizon: number;
}

export interface Run {
  /** All that a walker can reach, the start first. */
  picture: Picture;
  walks: Walk[];
  goals: string[];
}

/** The trip's exact time, where the engine has one. */
export type Walked = (PairScore | object) & { run: Run };

/** Only for a round trip of any length, whose exact time the chart can mark. */
export function walksBack(measure: MeasureName): boolean {
  const { basis, direction } = measures[measure];
  return basis === 'current' && direction === 'both';
}

export async function runWalks(graph: Graph, trip: Trip, signal: AbortSignal): Promise<Walked> {
  const { start, goal, back, seed, horizon } = trip;
  const { directed } = graph.summary;
  const measure = back ? 'commute' : 'hitting';
  const [reach, time, ends] = await Promise.all([
    // Asked for its picture, which has the edges' weights and directions.
    graph.nearest(start, { measure: 'hops', k: MOST_NODES, trace: true, signal }),
    goal && !directed ? graph.between(start, goal, { measure, signal }) : {},
    goal ? graph.describe(back ? [goal, start] : goal) : [],
  ]);
  const picture = reach.trace?.picture as Picture;
  const goals = ends.map(({ node }) => node);
  const walks = simulate(picture, {
    goals: goals.map((own) => picture.nodes.findIndex(({ node }) => node === own)),
    steps: goal ? MOST_STEPS : Math.min(MOST_STEPS, Math.max(1, horizon || 1)),
    seed,
    directed,
  });
  // Not enumerable, so that exports and events carry the API's answer alone.
  return Object.defineProperty(time, 'run', { value: { picture, walks, goals } }) as Walked;
}
