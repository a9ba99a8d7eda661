/** A tour: questions with captions, as saved pages and the element hold it. */
import { checkState, damaged, isRecord } from './check.js';
import type { ViewState } from './view-state.js';

export interface Slide {
  /** Plain text. It may be empty. */
  caption: string;
  state: ViewState;
}

/** The slides with their gaps filled. Throws if one is damaged. */
export function checkTour(given: unknown): Slide[] {
  const wanted = '"tour" must be a list of { caption, state }, where each caption is text.';
  if (!Array.isArray(given)) throw damaged(wanted);
  return given.map((slide) => {
    if (!isRecord(slide)) throw damaged(wanted);
    const { caption = '', state = {} } = slide;
    if (typeof caption !== 'string') throw damaged(wanted);
    return { caption, state: checkState(state) };
  });
}
