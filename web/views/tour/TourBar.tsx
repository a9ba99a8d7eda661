import { useStore } from '../../workspace/context.js';
import { Presentation, type TourProps } from './Presentation.js';
import { PresentButton } from './PresentButton.js';
import { Stepper, usePlace, useShownSlide } from './Stepper.js';

/** A tour inside a page: the caption, the way to the next slide, and the way to the full screen. */
export function TourBar({ graph, slides, views }: TourProps) {
  const { presenting } = useStore();
  const place = usePlace(slides);
  const shown = useShownSlide(slides) ?? slides[place.value];
  return (
    <div class="tour-bar">
      <p class="caption" dir="auto" aria-live="polite">
        {shown?.caption}
      </p>
      <Stepper place={place} count={slides.length} />
      <PresentButton />
      {presenting.value && <Presentation {...{ graph, slides, views, place }} />}
    </div>
  );
}
