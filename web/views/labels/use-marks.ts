import { useSignal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { isEqual } from '../../document/equality.js';
import type { Marks as Groups } from '../../document/revision.js';
import { setMarks } from '../../workspace/acts.js';
import { useStore } from '../../workspace/context.js';

export interface Marks {
  groups: Groups;
  /** By node, the label's place in `groups`. */
  byNode: Map<string, number>;
  /** The label that a click gives. */
  active: number;
  choose(label: number): void;
  /** Gives the node this label, or none. */
  mark(node: string, label?: number): void;
  /** `description` says what was done, for Undo. */
  replace(groups: Groups, description: string): void;
}

const BLANK: Groups = [
  ['A', []],
  ['B', []],
];

export function useMarks(): Marks {
  const store = useStore();
  const groups = store.revision.value.marks ?? store.opened.value?.input.marks ?? BLANK;
  // By name, so that the choice stays with its label when another is removed.
  const chosen = useSignal<{ name?: string; place: number }>({ place: 0 });
  const named = groups.findIndex(([name]) => name === chosen.value.name);
  const byNode = useMemo(
    () => new Map(groups.flatMap(([, nodes], index) => nodes.map((node) => [node, index]))),
    [groups],
  );
  const replace = (next: Groups, description: string) => {
    if (!isEqual(next, groups)) setMarks(store, description, next);
  };
  return {
    groups,
    byNode,
    active: named < 0 ? Math.min(chosen.value.place, groups.length - 1) : named,
    choose(label) {
      chosen.value = { name: groups[label]?.[0], place: label };
    },
    mark: (node, label) =>
      replace(
        groups.map(([name, nodes], index) => [
          name,
          [...nodes.filter((other) => other !== node), ...(index === label ? [node] : [])],
        ]),
        label === undefined ? 'Took a mark away.' : `Marked a node as ${groups[label][0]}.`,
      ),
    replace,
  };
}
