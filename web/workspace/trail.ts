/** The questions asked of one graph, oldest first. Each function gives a new list. */
import type { Step } from '../../wasm/contract/stored/kept.js';
import type { Slide } from '../../wasm/contract/stored/tour.js';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';

export type { Step };

/** Beyond this, the oldest steps go. Pinned ones always stay. */
const MOST_UNPINNED = 40;

export const isPinned = ({ caption }: Step): boolean => caption !== undefined;

/** Another view or query is a new step. Another option is not. */
export function isSameQuestion(a: ViewState, b: ViewState): boolean {
  return a.view === b.view && JSON.stringify(a.nodes) === JSON.stringify(b.nodes);
}

/** The step with just this state: a pinned one if there is one. */
export function stepAt(trail: readonly Step[], state: ViewState): Step | undefined {
  const text = JSON.stringify(state);
  const alike = trail.filter(
    (step) => isSameQuestion(step.state, state) && JSON.stringify(step.state) === text,
  );
  return alike.find(isPinned) ?? alike[0];
}

export function changeStep(trail: readonly Step[], id: string, change: Partial<Step>): Step[] {
  return trail.map((step) =>
    step.id === id ? { ...step, ...change, changedAt: Date.now() } : step,
  );
}

function trimmed(trail: Step[]): Step[] {
  const dropped = trail.filter((step) => !isPinned(step)).slice(0, -MOST_UNPINNED);
  return trail.filter((step) => !dropped.includes(step));
}

/** The trail once the state has changed. A pinned step is never changed in passing. */
export function follow(trail: Step[], before: ViewState | undefined, state: ViewState): Step[] {
  if (stepAt(trail, state)) return trail;
  const left = before && stepAt(trail, before);
  if (left && !isPinned(left) && isSameQuestion(left.state, state)) {
    return changeStep(trail, left.id, { state });
  }
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return trimmed([...trail, { id, changedAt: Date.now(), state }]);
}

/** Moves a pinned step to this place among the pinned ones, from 0. */
export function moveStep(trail: readonly Step[], id: string, place: number): Step[] {
  const from = trail.findIndex((step) => step.id === id);
  const to = trail.indexOf(trail.filter(isPinned)[place]);
  return trail.toSpliced(from, 1).toSpliced(to, 0, trail[from]);
}

/** Every step of both, in the order of the first. */
export function mergeTrails(first: readonly Step[], second: readonly Step[]): Step[] {
  const later = first.map(
    (step) =>
      second.find(({ id, changedAt }) => id === step.id && changedAt > step.changedAt) ?? step,
  );
  const isNew = (step: Step) =>
    !first.some(({ id }) => id === step.id) && (isPinned(step) || !stepAt(later, step.state));
  return trimmed([...later, ...second.filter(isNew)]);
}

export function tourOf(trail: readonly Step[]): Slide[] {
  return trail.flatMap(({ caption, state }) => (caption === undefined ? [] : { caption, state }));
}

export function trailOf(tour: readonly Slide[]): Step[] {
  return tour.map((slide, index) => ({ id: `slide-${index}`, changedAt: 0, ...slide }));
}
