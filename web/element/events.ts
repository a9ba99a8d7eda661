import { computed, effect, type ReadonlySignal, untracked } from '@preact/signals';
import { finalAnswer } from '../answer/use-query.js';
import { isEqual } from '../document/equality.js';
import type { Session } from './session.js';

function firstError({ store, fault }: Session): Error | undefined {
  const tasks = [store.opening, ...store.onShow.queries.value.map(({ task }) => task)];
  const failed = tasks.map(({ status }) => status.value).find(({ phase }) => phase === 'failed');
  return fault.value ?? (failed?.phase === 'failed' ? failed.error : undefined);
}

/** Reports a session as DOM events, until the function that it returns is called. */
export function connectEvents(element: EventTarget, session: Session): () => void {
  const { opened, state, onShow } = session.store;
  const fire = (name: string, detail: unknown) =>
    // Later, so that a listener may change the figure.
    queueMicrotask(() =>
      element.dispatchEvent(
        new CustomEvent(`nearwalk-${name}`, { detail, bubbles: true, composed: true }),
      ),
    );
  function onEach<Value>(source: ReadonlySignal<Value>, act: (value: NonNullable<Value>) => void) {
    return effect(() => {
      const { value } = source;
      if (value !== undefined && value !== null) untracked(() => act(value));
    });
  }

  let before = { applied: session.applied, opened: opened.peek(), state: state.peek() };
  function reportReader(): void {
    const now = { applied: session.applied, opened: opened.peek(), state: state.peek() };
    if (now.opened && now.opened === before.opened && now.applied === before.applied) {
      const { nodes, target } = now.state;
      const newQuery = JSON.stringify(nodes) !== JSON.stringify(before.state.nodes);
      // A pair's first target is the view's suggestion.
      const newTarget = before.state.target !== undefined && target !== before.state.target;
      const node = newQuery ? nodes.at(-1) : target;
      if (newQuery || newTarget) fire('select', { node, nodes, target });
      if (!isEqual(now.state, before.state)) fire('change', now.state);
    }
    before = now;
  }

  const position = computed(() => {
    const [replay] = onShow.replays.value;
    return replay?.rounds[replay.round];
  });
  const stops = [
    onEach(opened, ({ graph }) => fire('open', graph.summary)),
    onEach(state, reportReader),
    onEach(
      computed(() => finalAnswer(onShow.queries.value[0])),
      (answer) => fire('answer', answer),
    ),
    onEach(
      computed(() => firstError(session)),
      (error) => fire('error', error),
    ),
    onEach(position, (reached) => {
      const [{ round, rounds }] = onShow.replays.value;
      fire('round', { ...reached, round: round + 1, rounds: rounds.length });
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
