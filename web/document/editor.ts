/** Keeps an open graph in step with a list of edits, by undoing and applying the difference. */
import { type ReadonlySignal, signal } from '@preact/signals';
import type { Edit, Graph, Summary } from 'nearwalk';
import { type EdgeEdit, forApi } from '../../wasm/contract/stored/view-state.js';
import { isEqual } from './equality.js';
import { type DocumentEdit, edgeEditOf } from './revision.js';

/** What became of one edit. */
export interface EditOutcome {
  edit: DocumentEdit;
  /** Why the graph refused it, if it did. */
  refusal?: string;
  /** Whether it added an edge that an unweighted graph had already. */
  isVoid?: boolean;
  undo?: Edit;
  /** Whether it brought nodes or weights, which no undo takes away. */
  isLasting?: boolean;
}

export interface Editor {
  /** One for each edit of the list that was last followed to its end. */
  outcomes: ReadonlySignal<EditOutcome[]>;
  /** False if only reading the file again can give a graph with just these edits. */
  canFollow(edits: DocumentEdit[]): boolean;
  follow(edits: DocumentEdit[]): Promise<void>;
  /** Resolves once the graph matches the latest list. */
  idle(): Promise<void>;
}

/**
 * The edits as a link holds them. A cut or a merge that waits for another reading goes along, since
 * any release skips it. An added edge cannot, since a link's may make its nodes.
 */
export function storedEdits(
  edits: DocumentEdit[],
  outcomes: EditOutcome[],
  summary: Summary,
): EdgeEdit[] {
  const isRefused = (edit: DocumentEdit, at: number) =>
    outcomes[at]?.refusal && isEqual(outcomes[at].edit, edit);
  return edits
    .filter((edit, at) => !isRefused(edit, at) || (edit.needsNodes && edit.action !== 'add'))
    .map((edit) => edgeEditOf(edit, summary));
}

export function createEditor(graph: Graph): Editor {
  const outcomes = signal<EditOutcome[]>([]);
  const done: EditOutcome[] = [];
  let wanted: DocumentEdit[] = [];
  let queue = Promise.resolve();

  function countShared(edits: DocumentEdit[]): number {
    const first = done.findIndex(({ edit }, at) => !isEqual(edit, edits[at]));
    return first < 0 ? done.length : first;
  }

  async function apply(edit: DocumentEdit): Promise<EditOutcome> {
    const before = graph.summary;
    try {
      if (edit.needsNodes) await graph.describe([edit.source, edit.target]);
      const { undo, summary } = await graph.edit(forApi(edgeEditOf(edit, before)));
      const isVoid = edit.action === 'add' && undo.remove.length === 0;
      const isLasting = summary.nodes > before.nodes || summary.weighted !== before.weighted;
      return { edit, undo, isVoid, isLasting };
    } catch (error) {
      return { edit, refusal: (error as Error).message };
    }
  }

  async function catchUp(): Promise<void> {
    const edits = wanted;
    for (const { undo } of done.splice(countShared(edits)).reverse()) {
      // It fails only once the graph is closed.
      if (undo) await graph.edit(undo).catch(() => {});
    }
    for (const edit of edits.slice(done.length)) done.push(await apply(edit));
    outcomes.value = [...done];
  }

  return {
    outcomes,
    canFollow(edits) {
      const mayLast = (edit: DocumentEdit, at: number) =>
        at >= done.length && edit.action === 'add' && !edit.needsNodes && !isEqual(edit, edits[at]);
      return (
        !done.slice(countShared(edits)).some(({ isLasting }) => isLasting) && !wanted.some(mayLast)
      );
    },
    follow(edits) {
      if (!isEqual(edits, wanted)) {
        wanted = edits;
        queue = queue.then(catchUp);
      }
      return queue;
    },
    idle: () => queue,
  };
}
