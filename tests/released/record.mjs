/**
 * Writes 736cf54.json from a built checkout of that release:
 *
 *     node tests/released/record.mjs path/to/checkout && npm run format
 *
 * Run it to pin more of the release. Never run it on a later build to make a test pass.
 */
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { launchChromium } from '../support/browser.mjs';
import { describeCalls, describePackage, describeRanges, describeTables } from './support/api.mjs';
import { describeFlags, describeRuns, listCommands } from './support/command-line.mjs';
import { describeElement } from './support/element.mjs';
import { RECORDING } from './support/recording.mjs';
import { describeChecksums, describeOpening } from './support/stored.mjs';

const root = resolve(process.argv[2]);
const tables = await describeTables(root);
const commands = listCommands(root);
const browser = await launchChromium();
try {
  const recording = {
    package: await describePackage(root),
    tables,
    ranges: await describeRanges(root),
    calls: await describeCalls(root, tables.measures),
    commands,
    flags: describeFlags(root, commands),
    runs: describeRuns(root),
    element: await describeElement(root, await browser.newPage()),
    checksums: describeChecksums(root),
    opening: await describeOpening(root, await browser.newPage({ reducedMotion: 'reduce' })),
  };
  writeFileSync(RECORDING, `${JSON.stringify(recording)}\n`);
} finally {
  await browser.close();
}
