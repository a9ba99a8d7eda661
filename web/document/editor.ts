/** Keeps an open graph in step with a list of edits, by undoing and applying the difference. */
import { type ReadonlySignal, signal } from '@preact/signals';
import type { Edit, Graph } from 'nearwalk';
import { type EdgeEdit, forApi } from '../../wasm/contract/stored/view-state.js';

export interface Editor {
  /** The edits that the graph has taken. */
  applied: ReadonlySignal<EdgeEdit[]>;
  /** Why the latest edit was refused, if it was. */
  problem: ReadonlySignal<string | undefined>;
  /** Resolves once the graph matches the latest list given, but for the edits that it refuses. */
  follow(edits: EdgeEdit[]): Promise<void>;
}

const same = (a: EdgeEdit, b?: EdgeEdit) => JSON.stringify(a) === JSON.stringify(b);

/** `onChange` comes as soon as a change is on its way, so a query made then already sees it. */
export function createEditor(graph: Graph, onChange: () => void): Editor {
  const applied = signal<EdgeEdit[]>([]);
  const problem = signal<string>();
  const undos: Edit[] = [];
  let wanted: EdgeEdit[] = [];
  let queue = Promise.resolve();

  async function send(edit: Edit): Promise<Edit> {
    const result = graph.edit(edit);
    onChange();
    return (await result).undo;
  }

  async function catchUp(): Promise<void> {
    for (;;) {
      const done = applied.peek();
      const next = wanted[done.length];
      if (!done.every((edit, index) => same(edit, wanted[index]))) {
        await send(undos[undos.length - 1]);
        undos.pop();
        applied.value = done.slice(0, -1);
      } else if (next) {
        try {
          undos.push(await send(forApi(next)));
          applied.value = [...done, next];
        } catch (error) {
          wanted = wanted.filter((edit) => edit !== next);
          report(error);
        }
      } else {
        return;
      }
    }
  }

  function report(error: unknown): void {
    problem.value = error instanceof Error ? error.message : String(error);
  }

  function follow(edits: EdgeEdit[]): Promise<void> {
    if (JSON.stringify(edits) !== JSON.stringify(wanted)) {
      wanted = edits;
      problem.value = undefined;
      queue = queue.then(catchUp).catch(report);
    }
    return queue;
  }

  return { applied, problem, follow };
}
