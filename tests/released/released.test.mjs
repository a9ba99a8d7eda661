/**
 * What was written against a release, or stored by it, keeps working. A later one may add to
 * what record.mjs found there, and may neither remove nor change any of it.
 */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inRoot } from '../../scripts/lib/files.mjs';
import { useVisitor } from '../support/site.mjs';
import { describeCalls, describePackage, describeRanges, describeTables } from './support/api.mjs';
import { describeFlags, describeRuns } from './support/command-line.mjs';
import { describeElement } from './support/element.mjs';
import { assertKeeps, differences, readRecordings } from './support/recording.mjs';
import { describeChecksums, describeOpening, describeWork } from './support/stored.mjs';

const root = inRoot('.');
const released = readRecordings();
const visit = useVisitor();

test('the comparison allows an addition, and finds a removal or a change', () => {
  const before = { names: { a: true }, list: [1, 2], text: 'x' };
  assert.deepEqual(differences({ ...before, names: { a: true, b: true }, more: 1 }, before), []);
  for (const change of [{ names: {} }, { list: [1, 2.001] }, { list: [1, 2, 3] }, { text: 'y' }]) {
    assert.equal(differences({ ...before, ...change }, before).length, 1);
  }
});

test('the package keeps its entry points, exports and types', async () => {
  assertKeeps(await describePackage(root), released.package);
});

test('measures, methods and formats stay, with their defaults', async () => {
  assertKeeps(await describeTables(root), released.tables);
});

test('the range of an option can only grow', async () => {
  const ranges = await describeRanges(root);
  for (const [name, range] of Object.entries(released.ranges)) {
    const [[min, max], [releasedMin, releasedMax]] = [ranges[name].map(Number), range.map(Number)];
    assert.ok(min <= releasedMin && max >= releasedMax, name);
  }
});

test('calls keep their options, errors, scores and fields', async () => {
  assertKeeps(await describeCalls(root, released.tables.measures), released.calls);
});

test('commands keep their flags and their output', () => {
  assertKeeps(describeFlags(root, released.commands), released.flags);
  assertKeeps(describeRuns(root), released.runs);
});

test('the element keeps its attributes, properties and events', { timeout: 120_000 }, async (t) => {
  assertKeeps(await describeElement(root, await visit(t, 'about:blank')), released.element);
});

test('stored links and pages are untouched, and open as they did', async (t) => {
  assertKeeps(describeChecksums(root), released.checksums);
  assertKeeps(await describeOpening(root, await visit(t, 'about:blank')), released.opening);
});

test('a link, a saved page and a kept graph open with all their work', async (t) => {
  assertKeeps(await describeWork(root, () => visit(t, 'about:blank')), released.work);
});
