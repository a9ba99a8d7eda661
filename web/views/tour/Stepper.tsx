import { type Signal, useSignal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../workspace/context.js';
import './tour.css';

export interface TourSlide {
  id: string;
  caption: string;
  /** Its query. */
  nodes: string[];
  show(): void;
}

/** The place in a tour, from 0. Each slide is shown as it comes. */
export function usePlace(slides: readonly TourSlide[]): Signal<number> {
  const place = useSignal(0);
  const slide = slides[Math.min(place.value, slides.length - 1)];
  useLayoutEffect(() => void slide?.show(), [slide?.id]);
  return place;
}

/** The slide that the view on show was reached from. Another's file may still be being read. */
export function useShownSlide(slides: readonly TourSlide[]): TourSlide | undefined {
  const { slide } = useStore().place.value;
  return slides.find(({ id }) => id === slide);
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
