/** Finds the columns that give names to ends that are ids or codes. */
import { type Ends, pairSupport } from './ends.js';
import { describes, type Profile, support } from './profile.js';

/** From 0 for numbers, through a half for codes in capitals, to 1 for words. */
function wordiness({ values }: Profile): number {
  const text = values.slice(0, 50).join('');
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return (count(/[\p{L} ]/gu) - count(/[A-Z]/g) / 2) / Math.max(1, text.length);
}

/** For the source and for the target. A label and its id determine each other. */
export function findLabels(ends: Ends, spare: Profile[]): (Profile | undefined)[] {
  const [sources, targets] = ends.map((end) =>
    spare.filter(
      (other) =>
        other.kind === 'text' &&
        other.distinct.size > 1 &&
        wordiness(other) >= wordiness(end) + 0.25 &&
        support(end.cells, other.cells) >= 0 &&
        support(other.cells, end.cells) >= 0,
    ),
  );
  for (const source of sources) {
    const target = targets.find(
      (other) => other !== source && pairSupport(ends, [source, other]) >= 2,
    );
    if (target) return [source, target];
  }
  return [sources, targets].map((names, end) => names.find((name) => describes(name, ends[end])));
}
