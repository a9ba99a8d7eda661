import { useSignal } from '@preact/signals';
import { median } from 'd3-array';
import type { Graph, Picture } from 'nearwalk';
import { useLayoutEffect } from 'preact/hooks';
import type { EdgeEdit } from '../../../../wasm/contract/stored/view-state.js';
import { useStore } from '../../../workspace/context.js';

/** The edit that the user is putting together. */
export interface Draft {
  source?: string;
  target?: string;
  /** As typed. */
  weight?: string;
}

export interface Editing {
  on: boolean;
  toggle(): void;
  draft: Draft;
  setDraft(change: Draft): void;
  /** For a new edge, unless the draft has one. Absent in a graph without weights. */
  usualWeight?: number;
  /** Whether the picture has an edge from one to the other. */
  joins(source: string, target: string): boolean;
  commit(action: EdgeEdit['action'], source: string, target: string): void;
  /** The first click starts an edge. The second cuts it if it is there, and adds it if not. */
  pick(node: string): void;
  undo(): void;
}

/** A weight like those at the query, so that a new edge is felt. */
function usualWeightOf({ nodes, edges }: Picture): number {
  const own = edges.filter(({ source, target }) => nodes[source].query || nodes[target].query);
  return Number((median(own, ({ weight }) => weight) ?? 1).toPrecision(2));
}

export function useEditing(graph: Graph, picture?: Picture): Editing {
  const store = useStore();
  const on = useSignal(false);
  const draft = useSignal<Draft>({});
  const { directed, weighted } = graph.summary;
  const usualWeight = weighted && picture ? usualWeightOf(picture) : undefined;
  useLayoutEffect(() => {
    draft.value = {};
  }, [graph, on.value]);

  function setDraft(change: Draft): void {
    draft.value = { ...draft.value, ...change };
  }

  function joins(from: string, to: string): boolean {
    if (!picture) return false;
    const is = (a: number, b: number) =>
      picture.nodes[a].node === from && picture.nodes[b].node === to;
    return picture.edges.some(
      ({ source, target }) => is(source, target) || (!directed && is(target, source)),
    );
  }

  function commit(action: EdgeEdit['action'], source: string, target: string): void {
    const weight = draft.value.weight ? Number(draft.value.weight) : usualWeight;
    const edit = { action, source, target, ...(action === 'add' && weighted && { weight }) };
    setDraft({ source: undefined, target: undefined });
    store.ask({ edits: [...store.question.peek().edits, edit] });
  }

  function pick(node: string): void {
    const { source } = draft.value;
    if (source === undefined) setDraft({ source: node });
    else if (source === node) setDraft({ source: undefined });
    else commit(joins(source, node) ? 'cut' : 'add', source, node);
  }

  return {
    on: on.value,
    toggle() {
      on.value = !on.value;
    },
    draft: draft.value,
    undo: () => store.ask({ edits: store.question.peek().edits.slice(0, -1) }),
    ...{ setDraft, usualWeight, joins, commit, pick },
  };
}
