import type { RankingRound, Trace } from 'nearwalk';
import { useEffect, useState } from 'preact/hooks';
import type { Point, Size } from './layout/geometry.js';
import { type Layout, layOut } from './layout/layout.js';
import { findWalks, type Walks } from './layout/paths.js';

/** A trace with a place for each node. */
export interface Plan {
  trace: Trace<RankingRound>;
  walks: Walks;
  layout: Layout;
  /** While nodes glide from where the plan before had them. */
  moving: boolean;
}

const GLIDE_MILLISECONDS = 380;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const nextFrame = () => new Promise(requestAnimationFrame);

function positionsOf({ trace, layout }: Plan): Map<string, Point> {
  return new Map([...layout.places.values()].map((at) => [trace.picture.nodes[at.index].node, at]));
}

/** The plan part of the way from earlier positions. Newcomers drift outwards. */
function partWay(plan: Plan, from: Map<string, Point>, share: number): Plan {
  const left = (1 - share) ** 3;
  const places = new Map(plan.layout.places);
  for (const [index, to] of places) {
    const start = from.get(plan.trace.picture.nodes[index].node) ?? {
      x: 0.8 * to.x,
      y: 0.8 * to.y,
    };
    places.set(index, {
      ...to,
      x: to.x + left * (start.x - to.x),
      y: to.y + left * (start.y - to.y),
    });
  }
  return { ...plan, layout: { ...plan.layout, places }, moving: true };
}

/** Lays a trace out in tasks of their own, so that none is long, and glides to the result. */
export function usePlan(trace: Plan['trace'], directed: boolean, size?: Size): Plan | undefined {
  const [shown, setShown] = useState<Plan>();

  useEffect(() => {
    let current = true;

    async function prepare(frame: Size): Promise<void> {
      const walks = findWalks(trace.picture, directed);
      await nextTask();
      if (!current) return;
      const layout = layOut(trace.picture, trace.rounds.at(-1)?.results ?? [], walks, frame);
      const plan = { trace, walks, layout, moving: false };
      await nextTask();

      const calm = document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
      if (shown && shown.trace !== trace && !calm) {
        const from = positionsOf(shown);
        const started = performance.now();
        for (let share = 0; current && share < 1; ) {
          setShown(partWay(plan, from, share));
          await nextFrame();
          share = (performance.now() - started) / GLIDE_MILLISECONDS;
        }
      }
      if (current) setShown(plan);
    }

    if (size) prepare(size);
    return () => {
      current = false;
    };
  }, [trace, directed, size]);

  return shown;
}
