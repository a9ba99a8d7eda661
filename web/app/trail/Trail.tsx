import { useSignal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../../controls/Icon.js';
import { views } from '../../views/index.js';
import { Presentation } from '../../views/tour/Presentation.js';
import { PresentButton } from '../../views/tour/PresentButton.js';
import { useStore } from '../../workspace/context.js';
import type { Opened } from '../../workspace/store.js';
import { isPinned, stepAt, tourOf } from '../../workspace/trail.js';
import { PinDialog } from './PinDialog.js';
import { useStepTitles } from './use-step-titles.js';
import './Trail.css';

interface Props {
  opened: Opened;
  /** Told the title of the question on show. */
  onTitle?(title: string): void;
}

/** The questions asked so far, with the way to pin one and to present those that are pinned. */
export function Trail({ opened: { graph, trail, input }, onTitle }: Props) {
  const store = useStore();
  const [state, steps] = [store.state.value, trail.value];
  const current = stepAt(steps, state);
  const pinned = steps.filter(isPinned);
  const titleOf = useStepTitles(graph, [state, ...steps.map((step) => step.state)]);
  const title = titleOf(state);
  const list = useRef<HTMLOListElement>(null);
  const isPinning = useSignal(false);

  useEffect(() => onTitle?.(`${title} · ${input.title}`), [title, input]);
  // Unlike scrollIntoView, this leaves the page where it is.
  useLayoutEffect(() => {
    const step = list.current?.querySelector('[aria-current=step]')?.parentElement;
    if (!list.current || !step) return;
    const middle = step.offsetLeft + step.offsetWidth / 2;
    list.current.scrollLeft = middle - list.current.clientWidth / 2;
  }, [current?.id, title, steps.length]);

  return (
    <nav class="trail" aria-label="Trail of questions">
      <ol ref={list}>
        {steps.map((step) => (
          <li key={step.id}>
            <button
              type="button"
              aria-current={step === current ? 'step' : undefined}
              title={step.caption || titleOf(step.state)}
              onClick={() => store.update(step.state)}
            >
              {isPinned(step) && (
                <b>
                  <span class="visually-hidden">Slide </span>
                  {pinned.indexOf(step) + 1}
                </b>
              )}{' '}
              <bdi>{titleOf(step.state)}</bdi>
            </button>
          </li>
        ))}
      </ol>
      <button
        type="button"
        class="button"
        onClick={() => {
          isPinning.value = true;
        }}
      >
        <Icon name="pin" />
        {current && isPinned(current) ? 'Caption' : 'Pin'}
      </button>
      {pinned.length > 0 && <PresentButton primary />}
      {isPinning.value && current && (
        <PinDialog
          {...{ trail, title }}
          step={current}
          onClose={() => {
            isPinning.value = false;
          }}
        />
      )}
      {store.presenting.value && (
        <Presentation graph={graph} slides={tourOf(steps)} views={views} />
      )}
    </nav>
  );
}

/** The caption of the question on show, if it is pinned. */
export function Caption({ opened }: { opened: Opened }) {
  const caption = stepAt(opened.trail.value, useStore().state.value)?.caption;
  return caption ? (
    <p class="caption" dir="auto">
      {caption}
    </p>
  ) : null;
}
