/** The form of the recordings, and the one way in which a build is compared with them. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

/** Oldest first. The recording of each holds only what it added to those before it. */
export const RELEASES = ['736cf54', '1619133'];

export const recordingOf = (release) => new URL(`../${release}.json`, import.meta.url);

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function merge(earlier, later) {
  if (!isRecord(earlier) || !isRecord(later)) return later;
  const merged = Object.keys(later).map((key) => [key, merge(earlier[key], later[key])]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

/** All that these releases promised. */
export const readRecordings = (releases = RELEASES) =>
  releases.map((release) => JSON.parse(readFileSync(recordingOf(release), 'utf8'))).reduce(merge);

/** The part of `now` that `earlier` does not pin. */
export function additions(now, earlier) {
  if (!isRecord(now) || !isRecord(earlier))
    return differences(earlier, now).length ? now : undefined;
  const added = Object.keys(now)
    .map((key) => [key, additions(now[key], earlier[key])])
    .filter(([, value]) => value !== undefined);
  return added.length > 0 ? Object.fromEntries(added) : undefined;
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

/** Names as the keys of an object, so that a later release may add some. */
export const setOf = (names) => Object.fromEntries([...names].sort().map((name) => [name, true]));

/** The names and types of a value's fields. A list is represented by its first item. */
export function shapeOf(value) {
  if (value === undefined) return undefined;
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  return typeof value === 'object' && value !== null ? mapValues(value, shapeOf) : typeof value;
}

export const scoresOf = ({ results }) => results.map(({ node, score }) => [node, score]);

/** `classify` iterates to a millionth, and no other recorded number is less exact. */
const RELATIVE_ERROR = 1e-5;

/** An object may have gained fields. A list keeps its length, and every value stays as it was. */
export function differences(now, released, path = '') {
  const changed = [`${path}: was ${JSON.stringify(released)}, is ${JSON.stringify(now)}`];
  if (typeof released === 'number' && typeof now === 'number') {
    return Math.abs(now - released) <= RELATIVE_ERROR * Math.abs(released) ? [] : changed;
  }
  if (typeof released !== 'object' || released === null) return now === released ? [] : changed;
  if (typeof now !== 'object' || now === null) return changed;
  if (Array.isArray(released) && now.length !== released.length) return changed;
  return Object.keys(released).flatMap((key) =>
    differences(now[key], released[key], `${path}/${key}`),
  );
}

export function assertKeeps(now, released) {
  assert.ok(Object.keys(released).length > 0);
  assert.deepEqual(differences(JSON.parse(JSON.stringify(now)), released), []);
}
