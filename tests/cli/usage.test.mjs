import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measures, parameters } from 'nearwalk';
import { readText } from '../../scripts/lib/files.mjs';
import { nearwalk } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const scratch = scratchFolder();
const file = scratch.write('edges.txt', 'alpha beta\nbeta gamma\n');
const malformed = scratch.write('malformed.txt', 'a b 1\nb c 2\nc d heavy\n');

const BAD_INPUT = {
  'an unknown command': [['neerest'], /no command "neerest".*nearest/],
  'a word that alpha does not take': [['nearest', file, 'beta', '--alpha', 'soft'], /easy or hard/],
  'an alpha past the limit': [
    ['nearest', file, 'beta', '--measure', 'katz', '--alpha', '1'],
    /below 0\.707107/,
  ],
  'a missing operand': [['between', file, 'alpha'], /Missing B\./],
  'a surplus operand': [['info', file, 'alpha'], /Unexpected "alpha"/],
  'an unknown option': [['info', file, '--depth', '3'], /no option --depth/],
  'a missing value': [['nearest', file, 'alpha', '-k'], /-k needs a value/],
  'a value for a switch': [['info', file, '--directed=no'], /takes no value/],
  'a word for a number': [['nearest', file, 'alpha', '-k', 'ten'], /must be a number/],
  'a number out of range': [['nearest', file, 'alpha', '-k', '0'], /: -k must be .*from 1 to/],
  'opposite flags': [['info', file, '--directed', '--undirected'], /not both/],
  'an unknown measure': [['nearest', file, 'alpha', '--measure', 'x'], /truncated-commute/],
  'an unknown node': [['nearest', file, 'alpah'], /alpah.*alpha/],
  'an unknown view': [['page', file, '--view', 'pairs'], /no view "pairs".*pair,/],
  'a view that the graph lacks': [['page', file, '--view', 'search'], /needs a table of papers/],
  'a measure that a view cannot use': [
    ['page', file, '--directed', '--view', 'all', '--measure', 'cosine'],
    /--undirected/,
  ],
  'an unknown node in any view': [['page', file, 'alpah', '--view', 'labels'], /alpah.*alpha/],
  'two forms of output': [['evaluate', file, '--json', '--csv'], /only one of --json and --csv/],
  'a measure that needs an undirected graph': [
    ['nearest', file, 'beta', '--directed', '--measure', 'commute'],
    /with --undirected\.$/m,
  ],
  'a missing file': [['info', `${file}.gone`], /Cannot read .*no such file/],
  'a folder': [['info', scratch.path], /it is a folder/],
  'no input': [['info', '-'], /standard input: /],
  'a malformed row': [['info', malformed], /malformed\.txt: .*line 3/i],
  'a port out of range': [['--port', '70000'], /0 to 65535/],
};

for (const [name, [args, message]] of Object.entries(BAD_INPUT)) {
  test(`${name} gets one line and exit status 2`, () => {
    const { status, stdout, stderr } = nearwalk(args);
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    // Each flag that would mend the fault follows on an indented line.
    assert.match(stderr, /^nearwalk: \S.*\n(nearwalk: {3}.*: --.*\n)*$/);
    assert.match(stderr, message);
  });
}

test("--version is the package's", () => {
  const { version } = JSON.parse(readText('package.json'));
  assert.equal(nearwalk(['--version']).stdout, `${version}\n`);
});

test('every command has help that fits 80 columns, and the manual has its flags', () => {
  const manual = readText('docs/command-line.md');
  const listed = nearwalk(['--help']).stdout.matchAll(/^ {2}([a-z]+) /gm);
  const commands = [...listed].map(([, name]) => name);
  assert.ok(commands.includes('nearest'));
  const derived = Object.keys(parameters).map((name) => name.toLowerCase());
  for (const command of commands) {
    const { status, stdout } = nearwalk([command, '--help']);
    assert.equal(status, 0);
    assert.match(stdout, new RegExp(`^Usage: nearwalk ${command} `, 'm'));
    assert.doesNotMatch(stdout, /^.{81}/m);
    assert.equal(stdout.includes('\nEdits:'), stdout.includes('\nReading:'), command);
    for (const [flag] of stdout.matchAll(/--[a-z-]+/g)) {
      assert.ok(derived.includes(flag.replaceAll('-', '')) || manual.includes(flag), flag);
    }
  }
});

test('the help lists every measure that ranks', () => {
  const { stdout } = nearwalk(['nearest', '--help']);
  for (const [name, { ranking }] of Object.entries(measures)) {
    assert.equal(stdout.includes(`\n  ${name} `), ranking.length > 0, name);
  }
});
