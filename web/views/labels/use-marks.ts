import { useSignal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';

/** Each label with the nodes that are marked with it. */
export type Groups = [label: string, nodes: string[]][];

export interface Marks {
  groups: Groups;
  /** By node, the label's place in `groups`. */
  byNode: Map<string, number>;
  /** The label that a click gives. */
  active: number;
  choose(label: number): void;
  /** Gives the node this label, or none. */
  mark(node: string, label?: number): void;
  replace(groups: Groups): void;
}

const BLANK: Groups = [
  ['A', []],
  ['B', []],
];

/** A link can hold anything. */
function isGroups(value: unknown): value is Groups {
  const isGroup = (group: unknown) =>
    Array.isArray(group) && typeof group[0] === 'string' && Array.isArray(group[1]);
  return Array.isArray(value) && value.length > 0 && value.every(isGroup);
}

export function useMarks(): Marks {
  const preset = useStore().opened.value?.input.marks;
  const [data, update] = useViewData<{ groups?: unknown }>('labels', { groups: preset });
  const groups = isGroups(data.groups) ? data.groups : BLANK;
  const chosen = useSignal(0);
  const byNode = useMemo(
    () => new Map(groups.flatMap(([, nodes], index) => nodes.map((node) => [node, index]))),
    [groups],
  );
  const replace = (groups: Groups) => update({ groups });
  return {
    groups,
    byNode,
    active: Math.min(chosen.value, groups.length - 1),
    choose(label) {
      chosen.value = label;
    },
    mark: (node, label) =>
      replace(
        groups.map(([name, nodes], index) => [
          name,
          [...nodes.filter((other) => other !== node), ...(index === label ? [node] : [])],
        ]),
      ),
    replace,
  };
}
