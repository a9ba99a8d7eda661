import { useSignal } from '@preact/signals';
import { median } from 'd3-array';
import type { Graph, Picture, Summary } from 'nearwalk';
import { useLayoutEffect } from 'preact/hooks';
import type { EdgeEdit } from '../../../../wasm/contract/stored/view-state.js';
import { convertWeight } from '../../../document/revision.js';
import type { Labels } from '../../../question/nodes/use-labels.js';
import { addEdit } from '../../../workspace/acts.js';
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
  /** Why the latest edit was not made, if it was not. */
  problem?: string;
}

/** A weight like those at the query, so that a new edge is felt. It is in the file's units. */
function usualWeightOf({ nodes, edges }: Picture, summary: Summary): number {
  const own = edges.filter(({ source, target }) => nodes[source].query || nodes[target].query);
  return Number(convertWeight(median(own, ({ weight }) => weight) ?? 1, summary).toPrecision(2));
}

export function useEditing(graph: Graph, labelOf: Labels, picture?: Picture): Editing {
  const store = useStore();
  const on = useSignal(false);
  const draft = useSignal<Draft>({});
  const problem = useSignal<string>();
  const { directed, weighted } = graph.summary;
  const usualWeight = weighted && picture ? usualWeightOf(picture, graph.summary) : undefined;
  useLayoutEffect(() => {
    draft.value = {};
    problem.value = undefined;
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

  async function commit(action: EdgeEdit['action'], source: string, target: string) {
    const typed = draft.value.weight ? Number(draft.value.weight) : usualWeight;
    const fileWeight = action === 'add' ? typed : undefined;
    if (fileWeight !== undefined && !(fileWeight > 0)) {
      problem.value = `A ${graph.summary.reading.distances ? 'length' : 'weight'} must be above 0.`;
      return;
    }
    const [from, to] = directed ? ['from', 'to'] : ['between', 'and'];
    const ends = `${from} ${labelOf(source)} ${to} ${labelOf(target)}`;
    const weights = fileWeight && { fileWeight, weight: convertWeight(fileWeight, graph.summary) };
    setDraft({ source: undefined, target: undefined });
    problem.value = undefined;
    const isSecond =
      weights &&
      (await graph.explain(source, target, { measure: 'hops' }).catch(() => undefined))?.direct;
    const description =
      (action === 'cut' && `Cut the edge ${ends}.`) ||
      (isSecond
        ? `Added a second edge ${ends}. The two count as one closer tie.`
        : `Added an edge ${ends}.`);
    problem.value = await addEdit(store, description, {
      action,
      source,
      target,
      ...weights,
      needsNodes: true,
    });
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
    problem: problem.value,
    ...{ setDraft, usualWeight, joins, commit, pick },
  };
}
