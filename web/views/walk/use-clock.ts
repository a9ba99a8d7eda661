import { type Signal, useSignal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';

export interface Clock {
  /** In steps. Between two whole steps the walkers are on their way. */
  time: Signal<number>;
  playing: boolean;
  play(playing: boolean): void;
}

const REST_MILLISECONDS = 2500;
/** The first steps are slow enough to follow, and a long tail passes faster. */
const stepsPerSecond = (time: number) => Math.min(3, 0.6 + time / 14);

/**
 * Runs from 0 to `last`, rests and starts again, while the element is on screen. For a reader who
 * asks for less motion it waits at `still`. It goes back to its start whenever `run` changes.
 */
export function useClock(
  element: RefObject<Element | null>,
  run: unknown,
  last: number,
  still: number,
): Clock {
  const time = useSignal(0);
  const [playing, play] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  const [onScreen, setOnScreen] = useState(false);

  useLayoutEffect(() => {
    time.value = playing ? 0 : still;
  }, [run]);

  useEffect(() => {
    const sight = new IntersectionObserver((entries) =>
      setOnScreen(entries[entries.length - 1].isIntersecting),
    );
    sight.observe(element.current as Element);
    return () => sight.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!playing) time.value = Math.round(time.peek());
    if (!playing || !onScreen) return;
    let [before, rested] = [Infinity, 0];
    let frame = requestAnimationFrame(function tick(now) {
      // A hidden tab gets no frames, and should not leap on its return.
      const passed = Math.max(0, Math.min(100, now - before));
      const was = time.peek();
      before = now;
      rested = was < last ? 0 : rested + passed;
      time.value =
        rested > REST_MILLISECONDS
          ? 0
          : Math.min(last, was + (stepsPerSecond(was) * passed) / 1000);
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, onScreen, last]);

  return { time, playing, play };
}
