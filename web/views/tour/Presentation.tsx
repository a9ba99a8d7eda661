import { type Signal, useSignal } from '@preact/signals';
import type { Graph } from 'nearwalk';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Size } from '../../answer/picture/layout/geometry.js';
import { Icon } from '../../controls/Icon.js';
import { useSize } from '../../controls/use-size.js';
import { isEqual } from '../../document/equality.js';
import { useStore } from '../../workspace/context.js';
import { ShownView } from '../current/CurrentView.js';
import type { ViewEntry } from '../figures.js';
import { Stepper, type TourSlide, usePlace, useShownSlide } from './Stepper.js';

export interface TourProps {
  graph: Graph;
  slides: readonly TourSlide[];
  views: readonly ViewEntry[];
}

/** A slide is laid out at this size and then scaled, so its type is a quarter larger at 1280×720. */
const SLIDE = { width: 1024, height: 576 };

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** An upright screen would shrink a wide slide too far, so there it flows as the page does. */
function frameIn({ width, height }: Size) {
  if (width < height) return { width: '100%', height: '100%' };
  const scale = Math.min(width / SLIDE.width, height / SLIDE.height);
  return { width: `${SLIDE.width}px`, height: `${SLIDE.height}px`, scale: String(scale) };
}

/** Plays a tour on the full screen. Each slide is the live view, without its controls. */
export function Presentation(props: TourProps & { place?: Signal<number> }) {
  const { graph, slides, views } = props;
  const { presenting, opened, question, place: at } = useStore();
  const ownPlace = usePlace(props.place ? [] : slides);
  const place = props.place ?? ownPlace;
  const shown = useShownSlide(slides) ?? slides[place.value];
  // The caption is not about a node that the speaker has followed from the slide.
  const { nodes } = question.value;
  const hasStrayed =
    shown?.nodes.length > 0 && shown.id === at.value.slide && !isEqual(shown.nodes, nodes);
  const dialog = useRef<HTMLDialogElement>(null);
  const screen = useRef<HTMLDivElement>(null);
  const size = useSize(screen);
  const isDark = useSignal(matchMedia('(prefers-color-scheme: dark)').matches);

  useLayoutEffect(() => {
    dialog.current?.showModal();
    screen.current?.focus();
    // Where the full screen is refused, the dialog still fills the window.
    screen.current?.requestFullscreen?.().catch(() => {});
  }, []);

  async function close(): Promise<void> {
    // Until the full screen has ended, the focus cannot go back to the page.
    if (screen.current?.matches(':fullscreen')) await document.exitFullscreen().catch(() => {});
    dialog.current?.close();
    presenting.value = false;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      event.preventDefault();
      close();
    }
    const takesKey = (event.target as Element).matches(event.key === ' ' ? 'button' : 'input');
    if (!(event.key in KEY_STEPS) || takesKey || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    // What has the focus may not be on the next slide.
    screen.current?.focus();
    place.value = Math.max(0, Math.min(slides.length - 1, place.value + KEY_STEPS[event.key]));
  }

  return (
    <dialog
      ref={dialog}
      class="presentation"
      aria-label="Presentation"
      onClose={close}
      onKeyDown={onKeyDown}
    >
      <div
        ref={screen}
        class="nearwalk presentation-screen"
        data-theme={isDark.value ? 'dark' : 'light'}
        tabIndex={-1}
        onFullscreenChange={({ currentTarget }) => currentTarget.matches(':fullscreen') || close()}
      >
        {size && (
          <div class="slide" data-view={question.value.view} style={frameIn(size)}>
            <p class="caption" dir="auto" aria-live="polite">
              {hasStrayed ? (
                <button
                  type="button"
                  class="link"
                  onClick={() => {
                    screen.current?.focus();
                    shown?.show();
                  }}
                >
                  Back to the slide
                </button>
              ) : (
                shown?.caption
              )}
            </p>
            <div class="slide-view">
              <ShownView graph={graph} views={views} />
            </div>
            <div class="slide-foot">
              <bdi class="hint">{opened.value?.input.title}</bdi>
              <Stepper place={place} count={slides.length} />
              <button
                type="button"
                class="button"
                onClick={() => {
                  isDark.value = !isDark.value;
                }}
              >
                {isDark.value ? 'Light' : 'Dark'} theme
              </button>
              <button
                type="button"
                class="button square"
                aria-label="Stop presenting"
                onClick={close}
              >
                <Icon name="close" />
              </button>
            </div>
          </div>
        )}
      </div>
    </dialog>
  );
}
