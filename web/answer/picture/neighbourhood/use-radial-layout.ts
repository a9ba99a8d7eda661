import type { RankingRound, Trace } from 'nearwalk';
import { useEffect, useRef, useState } from 'preact/hooks';
import { mix, type Point, type Size } from '../layout/geometry.js';
import { findPathTrees, type PathTrees } from '../layout/paths.js';
import { type Earlier, type RadialLayout, radialLayout } from '../layout/radial/radial.js';

/** A trace with a position for each node that is drawn. */
export interface PlacedTrace extends RadialLayout {
  trace: Trace<RankingRound>;
  trees: PathTrees;
  /** While nodes move from where the trace before had them. */
  moving: boolean;
}

const TRANSITION_MILLISECONDS = 380;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const nextFrame = () => new Promise(requestAnimationFrame);

function positionsById({ trace, positions }: PlacedTrace): Map<string, Point> {
  return new Map([...positions].map(([index, at]) => [trace.picture.nodes[index].node, at]));
}

/** Part of the way from earlier positions. New nodes move outwards. */
function partWay(placed: PlacedTrace, from: Map<string, Point>, share: number): PlacedTrace {
  const positions = new Map<number, Point>();
  for (const [index, to] of placed.positions) {
    const start = from.get(placed.trace.picture.nodes[index].node) ?? mix({ x: 0, y: 0 }, to, 0.8);
    positions.set(index, mix(to, start, (1 - share) ** 3));
  }
  return { ...placed, positions, moving: true };
}

/**
 * Lays a trace out in tasks of their own, so that none is long, and moves to the result. It stays
 * close to the last layout of the same query that was not of an `early` answer.
 */
export function useRadialLayout(
  trace: Trace<RankingRound>,
  { directed, early }: { directed: boolean; early?: boolean },
  size?: Size,
): PlacedTrace | undefined {
  const [shown, setShown] = useState<PlacedTrace>();
  const last = useRef<Earlier & { query: string }>(undefined);

  useEffect(() => {
    let current = true;

    async function prepare(frame: Size): Promise<void> {
      const trees = findPathTrees(trace.picture, directed);
      await nextTask();
      if (!current) return;
      const results = trace.rounds.at(-1)?.results ?? [];
      const query = trace.picture.nodes[0]?.node;
      const earlier = last.current?.query === query ? last.current : undefined;
      const layout = radialLayout(trace.picture, results, trees, frame, earlier);
      const placed = { ...layout, trace, trees, moving: false };
      const ranked = new Set(results.map(({ node }) => node));
      if (!early) last.current = { query, ranked, positions: positionsById(placed) };
      await nextTask();

      const still = document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
      if (shown && shown.trace !== trace && !still) {
        const from = positionsById(shown);
        const started = performance.now();
        for (let share = 0; current && share < 1; ) {
          setShown(partWay(placed, from, share));
          await nextFrame();
          share = (performance.now() - started) / TRANSITION_MILLISECONDS;
        }
      }
      if (current) setShown(placed);
    }

    if (size) prepare(size);
    return () => {
      current = false;
    };
  }, [trace, directed, size]);

  return shown;
}
