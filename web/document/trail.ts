/** The questions asked of one document, oldest first. Each function gives a new trail. */
import type { Question } from '../../wasm/contract/stored/view-state.js';
import { isEqual } from './equality.js';
import type { Revision } from './revision.js';

/** Where navigation can lead in a document. */
export interface Place {
  question: Question;
  /** Present if it is asked of another revision than the document's own: a slide's or a link's. */
  revision?: Revision;
  /** The id of the slide that it is, or that it was reached from. */
  slide?: string;
}

export interface Step extends Omit<Place, 'slide'> {
  /** The same in every tab, so that their trails can be merged. */
  id: string;
}

export interface Trail {
  steps: Step[];
  /** Where to carry on. */
  last?: Place;
}

/** Beyond this, the oldest steps go. */
const MOST_STEPS = 40;

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export function placeOf({ id, question, revision }: Required<Step>): Place {
  return { question, revision, slide: id };
}

/** Another view or query is a new step. Another option is not. */
export function isSameStep(a: Place, b: Place): boolean {
  const isSameQuery = isEqual(a.question.nodes, b.question.nodes);
  return isSameQuery && a.question.view === b.question.view && isEqual(a.revision, b.revision);
}

export function stepAt(steps: readonly Step[], place: Place): Step | undefined {
  return steps.find((step) => isSameStep(step, place) && isEqual(step.question, place.question));
}

/** The trail once the user has gone from `before` to `place`. A slide needs no step. */
export function followTrail(
  steps: Step[],
  before: Place | undefined,
  place: Place,
  isSlide: boolean,
): Trail {
  const known = stepAt(steps, place);
  if (isSlide) return { steps: steps.filter((step) => step !== known), last: place };
  if (known) return { steps, last: place };
  const left = before && isSameStep(before, place) ? stepAt(steps, before) : undefined;
  const step = { id: left?.id ?? newId(), question: place.question, revision: place.revision };
  const all = left ? steps.with(steps.indexOf(left), step) : [...steps, step];
  return { steps: withinLimit(all), last: place };
}

/** A step with a revision of its own may be all that is left of some edits, so it goes last. */
export function withinLimit(steps: Step[]): Step[] {
  const isOwn = ({ revision }: Step) => Number(revision !== undefined);
  const older = steps.slice(0, -MOST_STEPS / 2).toSorted((a, b) => isOwn(a) - isOwn(b));
  const dropped = older.slice(0, Math.max(0, steps.length - MOST_STEPS));
  return steps.filter((step) => !dropped.includes(step));
}
