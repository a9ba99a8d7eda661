/** The workspace of one mounted app: a document, the question asked of it, and what is on show. */
import {
  batch,
  computed,
  effect,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
} from '@preact/signals';
import type { OpenProgress } from 'nearwalk';
import type { Question, ViewState } from '../../wasm/contract/stored/view-state.js';
import { createTask, type Task } from '../controls/task.js';
import { createDocument, type GraphDocument, type Slide, type Work } from '../document/document.js';
import { storedEdits } from '../document/editor.js';
import { isEqual } from '../document/equality.js';
import type { Input, Reading } from '../document/input.js';
import { mergeWork } from '../document/merge.js';
import { type Opened, openRevision } from '../document/open.js';
import {
  BLANK_REVISION,
  isReadAlike,
  isSameRevision,
  joinState,
  type Revision,
} from '../document/revision.js';
import { followTrail, type Place } from '../document/trail.js';
import { createUndoHistory, type UndoHistory } from '../document/undo.js';
import { createFinished, type Finished } from './finished.js';
import { blankQuestion, type FirstQuestion, questionFor, withStart } from './new-question.js';
import { createOnShow, type OnShow } from './on-show.js';
import { correctedTarget, sharedTarget, type Target, takeSavedWork, targetAt } from './targets.js';

export interface OpenRequest {
  /** Corrections to how the document is read. With a `state`, the whole reading. */
  reading?: Reading;
  /** From a link, a saved page or a figure: the question, with the edits and marks that it is about. */
  state?: ViewState;
}

/** A reading of a file that is under way, or that has failed. */
export interface Attempt {
  input: Input;
  /** Absent unless the file was only now given. */
  reading?: Reading;
  /** Of a reading of the open document: what the user has changed. */
  change?: Reading;
  retry?(change: Reading): Promise<void>;
}

/** Nothing is shared between two stores. */
export interface Store {
  opened: ReadonlySignal<Opened | undefined>;
  /** The revision on show. It is the document's own, unless `place` has another. */
  revision: ReadonlySignal<Revision>;
  place: ReadonlySignal<Place>;
  question: ReadonlySignal<Question>;
  /** The slide that is on show, just as it was pinned. */
  slide: ReadonlySignal<Slide | undefined>;
  /** The question with the edits and the marks, as links and figures hold them. */
  state: ReadonlySignal<ViewState>;

  /** Navigation, which never changes the document. */
  ask(change: Partial<Question>): void;
  /** Default: in the open document. What is on show stays until the other is ready. */
  go(place: Place, document?: GraphDocument): Promise<void>;
  open(input: Input, request?: OpenRequest): Promise<void>;
  /** Leaves a slide's or a link's revision for the document's own. */
  showDocument(): Promise<void>;
  opening: Task<OpenProgress>;
  /** What `opening` is about. */
  attempt: ReadonlySignal<Attempt | undefined>;

  /** Changes the document. If that changed anything, it gives the way to retract the act. */
  act(description: string, change: (work: Work) => Work): (() => void) | undefined;
  /** An act that reads the file another way. It is not done if the file refuses that. */
  reread(change: Reading): Promise<void>;
  /** An act that replaces all the work. It is not done if the file refuses its reading. */
  replaceWork(description: string, work: Work): Promise<void>;
  history: UndoHistory;

  /** A figure has none, as its page may edit the graph behind its back. */
  finished?: Finished;
  onShow: OnShow;
  /** Set by a host that keeps a history, while there is a question to return to. */
  back: Signal<(() => void) | undefined>;
  /** Whether a tour is being played on the full screen. */
  presenting: Signal<boolean>;
  /** Whether the details of the proof are on show: intervals, hop counts and times. */
  showsProof: Signal<boolean>;
  dispose(): void;
}

interface Host {
  /** What to ask of a graph that comes with no question. A figure always brings its own. */
  firstQuestion?: FirstQuestion;
  /** A figure has none. There nothing is kept, and each slide or state becomes the document's own. */
  findDocument?(input: Input, open?: GraphDocument): Promise<GraphDocument>;
}

export function createStore({ firstQuestion, findDocument }: Host = {}): Store {
  const isFigure = !findDocument;
  const opened = signal<Opened>();
  const revision = signal(BLANK_REVISION);
  const place = signal<Place>({ question: blankQuestion() });
  const attempt = signal<Attempt>();
  const presenting = signal(false);
  const opening = createTask<OpenProgress>();
  const document = computed(() => opened.value?.document);
  const question = computed(() => place.value.question);
  const history = createUndoHistory(document);
  let hasChosenMeasure = false;

  const slide = computed(() => {
    const alike = document.value?.work.value.slides.filter(
      (own) =>
        isEqual(own.question, question.value) && isSameRevision(own.revision, revision.value),
    );
    return alike?.find(({ id }) => id === place.value.slide) ?? alike?.[0];
  });

  const state = computed(() => {
    const { edits, marks } = revision.value;
    if (!opened.value) return joinState(question.value, [], marks);
    const { editor, graph } = opened.value;
    const stored = storedEdits(edits, editor.outcomes.value, graph.summary);
    return joinState(question.value, stored, marks);
  });

  /** The open graph, if edits alone can turn it into this revision. */
  function reusable(wanted: Pick<Target, 'document' | 'revision'>): Opened | undefined {
    const now = opened.peek();
    const isAlike =
      now?.document === wanted.document && isReadAlike(revision.peek(), wanted.revision);
    // A figure keeps its graph, whose source may be a stream, and with it any node that an edit made.
    return isAlike && (isFigure || now.editor.canFollow(wanted.revision.edits)) ? now : undefined;
  }

  function arrive(next: Opened, target: Target, asked: Question): void {
    const previous = opened.peek();
    const { work } = next.document;
    const shown = { ...target.revision, settled: next.settled };
    batch(() => {
      target.onRead?.(shown);
      const isAskedFor = target.place?.revision !== undefined;
      if (isAskedFor && isFigure) work.value = { ...work.peek(), revision: shown };
      const own = work.peek().revision;
      if (!own.settled && next.settled && isReadAlike(own, shown)) {
        work.value = { ...work.peek(), revision: { ...own, settled: next.settled } };
      }
      const isOwn = isSameRevision(own, shown);
      next.editor.follow(shown.edits);
      opened.value = next;
      revision.value = isOwn ? work.peek().revision : shown;
      place.value = {
        question: withStart(asked, next),
        revision: isAskedFor && !isOwn ? shown : undefined,
        slide: target.place?.slide,
      };
    });
    if (previous !== next) previous?.graph.close();
  }

  function read(about: Attempt, find: () => Promise<Target>): Promise<void> {
    attempt.value = about;
    return opening.run(async (signal, onProgress) => {
      const target = await find();
      signal.throwIfAborted();
      const reused = reusable(target);
      const next =
        reused ?? (await openRevision(target.document, target.revision, { signal, onProgress }));
      try {
        const asked =
          target.place?.question ??
          (await questionFor(next, question.peek(), {
            isNew: target.isNewQuestion,
            hasChosenMeasure,
            firstQuestion,
          }));
        signal.throwIfAborted();
        arrive(next, target, asked);
      } catch (error) {
        if (!reused) next.graph.close();
        throw error;
      }
    });
  }

  async function go(wanted: Place, own = document.peek()): Promise<void> {
    if (!own) return;
    const target = targetAt(own, wanted);
    const now = reusable(target);
    // Should the file refuse the document's reading, the user can still correct that.
    const retry = (reading: Reading) => open(own.input, { reading });
    const mendable = own !== document.peek() && { reading: target.revision.reading, retry };
    if (!now) return read({ input: own.input, ...mendable }, async () => target);
    opening.reset();
    arrive(now, target, wanted.question);
  }

  /** Makes the change from `before` to `after` on the document as it stands, and records it. */
  function commit(
    own: GraphDocument,
    description: string,
    before: Work,
    after: Work,
  ): ReturnType<Store['act']> {
    function change(from: Work, to: Work): void {
      batch(() => {
        own.work.value = mergeWork(from, to, own.work.peek());
        // The user should see what has changed.
        if (own === document.peek() && !isEqual(from.revision, to.revision)) {
          place.value = { question: question.peek() };
        }
      });
    }
    const old = own.work.peek();
    const next = mergeWork(before, after, old);
    if (isEqual(old, next)) return undefined;
    const leavesOther =
      place.peek().revision &&
      !isEqual(old.revision, next.revision) &&
      !isSameRevision(next.revision, revision.peek());
    const act = {
      description: leavesOther ? `${description} This is your own version again.` : description,
      document: own,
      undo: () => change(next, old),
      redo: () => change(old, next),
    };
    const retract = history.record(act);
    act.redo();
    return retract;
  }

  function act(description: string, change: (work: Work) => Work): ReturnType<Store['act']> {
    const own = document.peek();
    return own && commit(own, description, own.work.peek(), change(own.work.peek()));
  }

  function corrected(own: GraphDocument, before: Revision, change: Reading): Promise<Target> {
    const summary = own === document.peek() ? opened.peek()?.graph.summary : undefined;
    return correctedTarget(own, { revision: before, summary }, change, (description, after) => {
      const { slides } = own.work.peek();
      commit(own, description, { slides, revision: before }, { slides, revision: after });
    });
  }

  async function reread(latest: Reading): Promise<void> {
    const own = document.peek();
    if (!own) return;
    // A correction that is still being read counts too.
    const isPending =
      opening.status.peek().phase === 'running' && attempt.peek()?.input === own.input;
    const change = { ...(isPending && attempt.peek()?.change), ...latest };
    const retry = (more: Reading) => reread({ ...change, ...more });
    await read({ input: own.input, change, retry }, () => corrected(own, revision.peek(), change));
  }

  async function replaceWork(description: string, work: Work): Promise<void> {
    const own = document.peek();
    if (!own) return;
    const before = own.work.peek();
    const onRead = (read: Revision) =>
      commit(own, description, before, { ...work, revision: read });
    await read({ input: own.input }, async () => ({
      document: own,
      revision: work.revision,
      onRead,
    }));
  }

  function open(input: Input, { reading = {}, state }: OpenRequest = {}): Promise<void> {
    const retry = (more: Reading) => open(input, { reading: { ...reading, ...more }, state });
    return read({ input, reading, retry }, async () => {
      const own = (await findDocument?.(input, document.peek())) ?? createDocument(input);
      await takeSavedWork(own);
      const hasActs = own === document.peek() && history.redoable.peek()?.document === own;
      if (state) return sharedTarget(own, reading, state, hasActs);
      return { ...(await corrected(own, own.work.peek().revision, reading)), isNewQuestion: true };
    });
  }

  async function showDocument(): Promise<void> {
    const own = document.peek();
    if (own)
      await read({ input: own.input }, async () => ({
        document: own,
        revision: own.work.peek().revision,
      }));
  }

  // A slide that is being presented stays as it is, whatever another tab does.
  const isHeld = computed(
    () => place.value.revision !== undefined || (presenting.value && !isFigure),
  );
  const ownRevision = computed(() => document.value?.work.value.revision);

  /** Shows what an act, Undo or another tab has done. */
  function followDocument(): void {
    const [own, wanted, shown] = [document.value, ownRevision.value, revision.value];
    if (!own || !wanted || isHeld.value) return;
    // A correction that gives the same graph still ends a warning.
    const isCorrected = !isEqual(wanted.reading, shown.reading);
    if (!isCorrected && isSameRevision(wanted, shown)) return;
    untracked(() => {
      const now = !isCorrected && reusable({ document: own, revision: wanted });
      if (!now) return showDocument();
      now.editor.follow(wanted.edits);
      revision.value = { ...wanted, settled: now.settled };
    });
  }

  let before: { document: GraphDocument; place: Place } | undefined;
  function recordStep(): void {
    const [own, now, isSlide] = [document.value, place.value, slide.value !== undefined];
    if (!own) return;
    const left = before?.document === own ? before.place : undefined;
    own.trail.value = followTrail(own.trail.peek().steps, left, now, isSlide);
    before = { document: own, place: now };
  }

  const stops = [effect(followDocument), effect(recordStep)];

  return {
    ...{ opened, revision, place, question, slide, state },
    ask(change) {
      hasChosenMeasure ||= change.measure !== undefined;
      const asked = { ...question.peek(), ...change };
      // The round that a slide was pinned on means nothing to another question.
      const { replay, ...views } = asked.views;
      const isNewRound = replay !== question.peek().views.replay;
      place.value = { ...place.peek(), question: isNewRound ? asked : { ...asked, views } };
    },
    ...{
      go,
      open,
      showDocument,
      opening,
      attempt,
      act,
      reread,
      replaceWork,
      history,
      presenting,
    },
    finished: isFigure ? undefined : createFinished(),
    onShow: createOnShow(),
    back: signal(),
    showsProof: signal(false),
    dispose() {
      for (const stop of stops) stop();
      opening.reset();
      opened.peek()?.graph.close();
      opened.value = undefined;
    },
  };
}
