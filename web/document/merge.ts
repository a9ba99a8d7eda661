/**
 * Three-way merges: the changes from `base` to `ours`, made on `theirs`. They join the work of two
 * tabs, and with the two sides of an act swapped they undo it, whatever has been done since.
 */

import type { ReadOptions } from '../../wasm/contract/types/sources.js';
import type { Slide, Work } from './document.js';
import { isEqual } from './equality.js';
import type { Complete, DocumentEdit, Marks, Revision } from './revision.js';

type Merge<Value> = (base: Value, ours: Value, theirs: Value) => Value;

/** Where both changed it, ours stands. */
function mergeWhole<Value>(base: Value, ours: Value, theirs: Value): Value {
  return isEqual(base, ours) ? theirs : ours;
}

/** Calls `merge` only if both sides changed. */
function unlessOneSided<Value>(merge: Merge<Value>): Merge<Value> {
  return (base, ours, theirs) => {
    if (isEqual(base, theirs)) return ours;
    return isEqual(base, ours) ? theirs : merge(base, ours, theirs);
  };
}

/** An item that one side removed stays if the other changed it. */
export function listMerge<Item>(
  nameOf: (item: Item) => string,
  mergeItems: (base: Item | undefined, ours: Item, theirs: Item) => Item = (base, ours, theirs) =>
    mergeWhole(base ?? theirs, ours, theirs),
): Merge<Item[]> {
  /** Items of one name are told apart by their order. */
  function byKey(items: Item[]): Map<string, Item> {
    const counts = new Map<string, number>();
    return new Map(
      items.map((item) => {
        const name = nameOf(item);
        counts.set(name, (counts.get(name) ?? 0) + 1);
        return [`${counts.get(name)} ${name}`, item];
      }),
    );
  }
  return unlessOneSided((...lists) => {
    const [base, ours, theirs] = lists.map(byKey);
    return mergeOrder(base, ours, theirs).flatMap((key) => {
      const [old, our, their] = [base.get(key), ours.get(key), theirs.get(key)];
      if (our !== undefined && their !== undefined) return [mergeItems(old, our, their)];
      const only = (our ?? their) as Item;
      return isEqual(old, only) ? [] : [only];
    });
  });
}

type Keyed = ReadonlyMap<string, unknown>;

/** Theirs, unless we moved some. A key that only one side has goes before the one that it preceded. */
function mergeOrder(base: Keyed, ours: Keyed, theirs: Keyed): string[] {
  const shared = (a: Keyed, b: Keyed) => [...a.keys()].filter((key) => b.has(key));
  const isMoved = !isEqual(shared(base, ours), shared(ours, base));
  const [leading, other] = isMoved ? [ours, theirs] : [theirs, ours];
  const before = new Map<string, string[]>();
  let waiting: string[] = [];
  for (const key of other.keys()) {
    if (leading.has(key)) {
      before.set(key, waiting);
      waiting = [];
    } else {
      waiting.push(key);
    }
  }
  return [...leading.keys()].flatMap((key) => [...(before.get(key) ?? []), key]).concat(waiting);
}

const mergeEdits = listMerge<DocumentEdit>(({ action, source, target, weight }) =>
  JSON.stringify([action, source, target, weight]),
);

const mergeNodes = listMerge<string>(String);
const mergeLabels = listMerge<Marks[number]>(
  ([label]) => label,
  (base, [label, ours], [, theirs]) => [label, mergeNodes(base?.[1] ?? [], ours, theirs)],
);

/** A node has one label: ours, if each side gave it another. */
const mergeMarks = unlessOneSided<Marks | undefined>((base = [], ours = [], theirs = []) => {
  const labelsOf = (marks: Marks) =>
    new Map(marks.flatMap(([label, nodes]) => nodes.map((node) => [node, label])));
  const [old, our, their] = [base, ours, theirs].map(labelsOf);
  const labelOf = (node: string) => mergeWhole(old.get(node), our.get(node), their.get(node));
  const merged = mergeLabels(base, ours, theirs).map(([label, nodes]): Marks[number] => [
    label,
    nodes.filter((node) => labelOf(node) === label),
  ]);
  return merged.length > 0 ? merged : undefined;
});

const mergeReadings = unlessOneSided<ReadOptions>((base, ours, theirs) => {
  const names = Object.keys({ ...base, ...ours, ...theirs }) as (keyof ReadOptions)[];
  return Object.fromEntries(
    names.map((name) => [name, mergeWhole(base[name], ours[name], theirs[name])]),
  );
});

export const mergeRevisions = unlessOneSided<Revision>((base, ours, theirs): Complete<Revision> => {
  const reading = mergeReadings(base.reading, ours.reading, theirs.reading);
  return {
    reading,
    settled: [ours, theirs].find((side) => side.settled && isEqual(side.reading, reading))?.settled,
    nodeTable: mergeWhole(base.nodeTable, ours.nodeTable, theirs.nodeTable),
    edits: mergeEdits(base.edits, ours.edits, theirs.edits),
    marks: mergeMarks(base.marks, ours.marks, theirs.marks),
  };
});

const mergeSlides = listMerge<Slide>(({ id }) => id);

export const mergeWork = unlessOneSided<Work>((base, ours, theirs) => ({
  revision: mergeRevisions(base.revision, ours.revision, theirs.revision),
  slides: mergeSlides(base.slides, ours.slides, theirs.slides),
}));
