/**
 * Records the last of RELEASES from a built checkout of it:
 *
 *     node tests/released/record.mjs path/to/checkout
 *
 * Run it to pin more of the release. Never run it on a later build to make a test pass.
 */
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { launchChromium } from '../support/browser.mjs';
import { describeCalls, describePackage, describeRanges, describeTables } from './support/api.mjs';
import { describeFlags, describeRuns, listCommands } from './support/command-line.mjs';
import { describeElement } from './support/element.mjs';
import { additions, RELEASES, readRecordings, recordingOf } from './support/recording.mjs';
import { describeChecksums, describeOpening, describeWork } from './support/stored.mjs';

/** A line for each entry of the first three levels. Ten digits are more than a comparison reads. */
function print(value, indent = '') {
  const round = (_, part) => (typeof part === 'number' ? Number(part.toPrecision(10)) : part);
  const line = JSON.stringify(value, round);
  if (
    line.length < 100 ||
    indent.length > 4 ||
    (!line.includes(':{') && !line.includes(':[')) ||
    Array.isArray(value)
  )
    return line;
  const entries = Object.entries(value).map(
    ([key, part]) => `${indent}  "${key}": ${print(part, `${indent}  `)}`,
  );
  return `{\n${entries.join(',\n')}\n${indent}}`;
}

const root = resolve(process.argv[2]);
const tables = await describeTables(root);
const commands = listCommands(root);
const browser = await launchChromium();
const newPage = () =>
  browser.newPage({ reducedMotion: 'reduce', viewport: { width: 1100, height: 900 } });
try {
  const recording = {
    package: await describePackage(root),
    tables,
    ranges: await describeRanges(root),
    calls: await describeCalls(root, tables.measures),
    commands,
    flags: describeFlags(root, commands),
    runs: describeRuns(root),
    element: await describeElement(root, await newPage()),
    checksums: describeChecksums(root),
    opening: await describeOpening(root, await newPage()),
    work: await describeWork(root, newPage),
  };
  const added = additions(
    JSON.parse(JSON.stringify(recording)),
    readRecordings(RELEASES.slice(0, -1)),
  );
  writeFileSync(recordingOf(RELEASES.at(-1)), `${print(added)}\n`);
} finally {
  await browser.close();
}
