import { type Signal, useSignal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import type { Slide } from '../../../wasm/contract/stored/tour.js';
import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../workspace/context.js';
import './tour.css';

/** The place in a tour, from 0. The store is given each slide's question as it comes. */
export function usePlace(slides: readonly Slide[], first = 0): Signal<number> {
  const store = useStore();
  const place = useSignal(first);
  const { state } = slides[Math.min(place.value, slides.length - 1)] ?? {};

  useLayoutEffect(() => {
    if (state) store.restore(state);
  }, [place.value, JSON.stringify(state)]);
  return place;
}

export function Stepper({ place, count }: { place: Signal<number>; count: number }) {
  const button = (step: number, name: 'back' | 'forward', label: string) => {
    const isPast = place.value + step < 0 || place.value + step >= count;
    return (
      // A disabled button would drop the focus.
      <button
        type="button"
        class="button square"
        aria-label={label}
        aria-disabled={isPast}
        onClick={() => {
          if (!isPast) place.value += step;
        }}
      >
        <Icon name={name} />
      </button>
    );
  };
  return (
    <div class="stepper">
      {button(-1, 'back', 'Previous slide')}
      <span class="hint">
        {place.value + 1} of {count}
      </span>
      {button(1, 'forward', 'Next slide')}
    </div>
  );
}
