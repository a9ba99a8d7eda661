/** What the command line takes from the name of a file or of an attribute. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { nearwalk } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const scratch = scratchFolder();

test('a file named .sif is read as SIF, unless the columns of its ends are given', () => {
  const text = 'a 1 b\nc 2 d\n';
  const formatOf = (...args) => JSON.parse(nearwalk(['info', ...args, '--json']).stdout).format;
  const plain = scratch.write('pairs.sif', text);
  assert.equal(formatOf(plain), 'sif');
  assert.equal(formatOf(scratch.write('PAIRS.SIF.gz', gzipSync(text))), 'sif');
  assert.equal(formatOf(plain, '--source-column', '0', '--target-column', '2'), 'delimited');
});

test('a page can be coloured by the computed groups where the file has groups of its own', () => {
  const edges = scratch.write('edges.csv', 'source,target\na,b\nb,c\n');
  const nodes = scratch.write('nodes.csv', 'id,group\na,x\nb,x\nc,y\n');
  for (const name of ['group', 'computed group']) {
    const { status, stderr } = nearwalk(['page', edges, '--nodes', nodes, '--color-by', name]);
    assert.equal(status, 0, stderr);
  }
});
