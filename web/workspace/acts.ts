/** What a user can do to the open document. One Undo takes each back. */
import type { Slide } from '../document/document.js';
import { mergeRevisions } from '../document/merge.js';
import type { DocumentEdit, Marks } from '../document/revision.js';
import { newId } from '../document/trail.js';
import type { Store } from './store.js';

/** Gives the reason if it changed nothing, and then it leaves no trace. */
export async function addEdit(
  store: Store,
  description: string,
  edit: DocumentEdit,
): Promise<string | undefined> {
  const editor = store.opened.peek()?.editor;
  const retract = store.act(description, ({ revision, slides }) => ({
    revision: { ...revision, edits: [...revision.edits, edit] },
    slides,
  }));
  await editor?.idle();
  const { refusal, isVoid } = editor?.outcomes.peek().find((own) => own.edit === edit) ?? {};
  const problem = isVoid ? 'That edge is there already.' : refusal;
  if (problem) retract?.();
  return problem;
}

export function removeEdits(store: Store): void {
  store.act('Took back all the edits.', ({ revision, slides }) => ({
    revision: { ...revision, edits: [] },
    slides,
  }));
}

/** `marks` are a change of those on show, which may be a slide's. */
export function setMarks(store: Store, description: string, marks: Marks): void {
  const shown = store.revision.peek();
  const changed = { ...shown, marks: marks.length > 0 ? marks : undefined };
  store.act(description, (work) => ({
    ...work,
    revision: mergeRevisions(shown, changed, work.revision),
  }));
}

/** Makes the revision on show, a slide's or a link's, the document's own. */
export function adoptRevision(store: Store): void {
  const revision = store.revision.peek();
  store.act('Went back to another version.', (work) => ({ ...work, revision }));
}

/** Pins what is on show, or changes its slide if it has one. `place` is in the tour, from 0. */
export function pin(store: Store, caption: string, place = Infinity): void {
  const old = store.slide.peek();
  const shown = store.onShow.replays.peek().find(({ replaying }) => replaying);
  const replay = shown && { replay: { round: shown.round + 1 } };
  if (!old) store.ask({ views: { ...store.question.peek().views, ...replay } });
  store.act(old ? 'Changed a slide.' : 'Pinned a slide.', ({ revision, slides }) => {
    const slide = {
      id: newId(),
      question: store.question.peek(),
      revision: store.revision.peek(),
      ...old,
      caption,
    };
    return {
      revision,
      slides: slides.filter(({ id }) => id !== slide.id).toSpliced(place, 0, slide),
    };
  });
}

export function unpin(store: Store, slide: Slide): void {
  store.act('Unpinned a slide.', ({ revision, slides }) => ({
    revision,
    slides: slides.filter(({ id }) => id !== slide.id),
  }));
}
