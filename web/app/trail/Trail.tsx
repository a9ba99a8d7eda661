import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Question } from '../../../wasm/contract/stored/view-state.js';
import { nameNodes } from '../../../wasm/contract/wording/names.js';
import { Icon } from '../../controls/Icon.js';
import type { Opened } from '../../document/open.js';
import { type Place, placeOf, type Step, stepAt } from '../../document/trail.js';
import { type Labels, useLabels } from '../../question/nodes/use-labels.js';
import { views } from '../../views/index.js';
import { Presentation } from '../../views/tour/Presentation.js';
import { PresentButton } from '../../views/tour/PresentButton.js';
import { useStore } from '../../workspace/context.js';
import { PinDialog } from './PinDialog.js';
import './Trail.css';

interface Props {
  opened: Opened;
  /** Told the title of the question on show. */
  onTitle?(title: string): void;
}

function titleOf({ view, nodes, target }: Question, labelOf: Labels): string {
  const { title, stepTitle } = views.find(({ name }) => name === view) ?? views[0];
  // A title names only the first few.
  const { noun, names } = nameNodes(nodes.map((node, at) => (at < 3 ? labelOf(node) : node)));
  return stepTitle?.(noun ? `${noun} ${names}` : names, target && labelOf(target)) ?? title;
}

/** The slides and the questions asked so far, with the way to pin one and to present the slides. */
export function Trail({ opened: { graph, document, input }, onTitle }: Props) {
  const store = useStore();
  const { slides } = document.work.value;
  const { steps } = document.trail.value;
  const slide = store.slide.value;
  const current = slide ?? stepAt(steps, store.place.value);
  const labelOf = useLabels(graph);
  const title = titleOf(store.question.value, labelOf);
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

  /** Of neighbours that would read the same, the later stands for both. */
  const isDistinct = (step: Step, at: number) =>
    step === current ||
    !steps[at + 1] ||
    step.revision !== undefined ||
    titleOf(step.question, labelOf) !== titleOf(steps[at + 1].question, labelOf);

  const item = (id: string, place: Place, caption?: string, badge?: ComponentChildren) => (
    <li key={id}>
      <button
        type="button"
        aria-current={id === current?.id ? 'step' : undefined}
        title={caption || titleOf(place.question, labelOf)}
        onClick={() => store.go(place)}
      >
        {badge} <bdi>{titleOf(place.question, labelOf)}</bdi>
      </button>
    </li>
  );

  return (
    <nav class="trail" aria-label="Trail of questions">
      <ol ref={list}>
        {slides.map((own, at) =>
          item(
            own.id,
            placeOf(own),
            own.caption,
            <b>
              <span class="visually-hidden">Slide </span>
              {at + 1}
            </b>,
          ),
        )}
        {steps.filter(isDistinct).map(({ id, ...place }) => item(id, place))}
      </ol>
      <button
        type="button"
        class="button"
        onClick={() => {
          isPinning.value = true;
        }}
      >
        <Icon name="pin" />
        {slide ? 'Caption' : 'Pin'}
      </button>
      {slides.length > 0 && (
        <PresentButton primary takesFocus={Boolean(input.saved?.tour.length)} />
      )}
      {isPinning.value && (
        <PinDialog
          {...{ slides, slide, title }}
          onClose={() => {
            isPinning.value = false;
          }}
        />
      )}
      {store.presenting.value && (
        <Presentation
          {...{ graph, views }}
          slides={slides.map((own) => ({
            ...own,
            nodes: own.question.nodes,
            show: () => store.go(placeOf(own)),
          }))}
        />
      )}
    </nav>
  );
}
