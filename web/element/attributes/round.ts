import { effect, type ReadonlySignal } from '@preact/signals';
import type { OnShow, ReplayControl } from '../../workspace/on-show.js';

/** Holds each new replay at the wanted round, from 1. The reader may still move it from there. */
export function connectRound(
  { replays }: OnShow,
  wanted: ReadonlySignal<{ round?: number }>,
): () => void {
  const placed = new WeakMap<ReplayControl['rounds'], object>();
  return effect(() => {
    const wish = wanted.value;
    for (const { rounds, round, seek } of replays.value) {
      if (rounds.length === 0 || placed.get(rounds) === wish) continue;
      const isNew = !placed.has(rounds);
      placed.set(rounds, wish);
      if (isNew && wish.round === undefined) continue;
      const index = Math.max(1, Math.min(wish.round ?? Infinity, rounds.length)) - 1;
      if (index !== round) seek(index);
    }
  });
}
