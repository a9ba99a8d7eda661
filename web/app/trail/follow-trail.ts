import { effect } from '@preact/signals';
import type { ViewState } from '../../../wasm/contract/stored/view-state.js';
import type { Input } from '../../document/input.js';
import type { Store } from '../../workspace/store.js';
import { follow } from '../../workspace/trail.js';

/** Adds each question to the trail of the open graph, until the function it returns is called. */
export function followTrail(store: Store): () => void {
  let before: { input: Input; state: ViewState } | undefined;
  return effect(() => {
    const [opened, state] = [store.opened.value, store.state.value];
    if (!opened) return;
    const { input, trail } = opened;
    trail.value = follow(trail.value, before?.input === input ? before.state : undefined, state);
    before = { input, state };
  });
}
