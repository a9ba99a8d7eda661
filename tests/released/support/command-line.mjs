/** What a shell script can see of the `nearwalk` program. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch.mjs';
import { EDGES, PAPERS, PEOPLE, RATINGS } from './inputs.mjs';
import { scoresOf, shapeOf } from './recording.mjs';

const run = (root, line, input = '') =>
  spawnSync(process.execPath, [join(root, 'dist/cli.js'), ...line.split(' ')], {
    input,
    encoding: 'utf8',
    timeout: 60_000,
  });

/** Each spelling of a flag in a help text, and whether it takes a value. */
function flagsIn(help) {
  const terms = [...help.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)?)( \S)?/gm)];
  const entries = terms.flatMap(([, spellings, value]) =>
    spellings.split(', ').map((flag) => [flag, value ? 'value' : 'switch']),
  );
  return Object.fromEntries(entries);
}

export function listCommands(root) {
  const [section] = run(root, '--help').stdout.match(/^Commands:\n.*?\n\n/ms);
  return [...section.matchAll(/^ {2}([\w-]+)/gm)].map(([, name]) => name);
}

export function describeFlags(root, commands) {
  const flagsOf = (command) => [command, flagsIn(run(root, `${command} --help`).stdout)];
  return {
    nearwalk: flagsIn(run(root, '--help').stdout),
    ...Object.fromEntries(commands.map(flagsOf)),
  };
}

export function describeRuns(root) {
  const json = (line, input = EDGES) => JSON.parse(run(root, `${line} --json`, input).stdout);
  const header = (line) => run(root, line, EDGES).stdout.split(/\r?\n/)[0];
  const edited = '--directed --unweighted --add n0,n8 --remove n0,n1';
  const people = `--nodes ${scratchFolder().write('people.csv', PEOPLE)}`;
  const filter = '--where skills=go --where skills=bridge --where age=24..33';
  const reading =
    '--title-lines 1 --split + --missing none --decimal , --negatives absolute --min-weight 2 --distances';
  const table = 'x;y;1\nsource;target;weight\na;b+c;-0,25\nnone;a;0,1\nb;c;0,2\nc;d;4\nb;e;0,4';
  const { hops, via } = json('explain - n0 n5 --measure katz --tolerance 1e-9');
  return {
    where: scoresOf(
      json(`nearest - n0 ${people} ${filter} --measure affinity --novelty 1 --tolerance 0`),
    ),
    reading: scoresOf(json(`nearest - a ${reading} --tolerance 0`, table)),
    explain: [hops, via.map(({ node, share }) => [node, share])],
    overview: json('overview - --seed 2').groups.map(({ size }) => size),
    headers: {
      nearest: header(`nearest - n0 ${people} --name-by joined --column team --csv`),
      overview: header('overview - --csv'),
      'unusual-links': header('unusual-links - -k 2 --csv'),
      duplicates: header(`duplicates - ${people} --type even --csv`),
    },
    info: shapeOf(json('info -')),
    nearest: scoresOf(json('nearest - n0 --tolerance 0')),
    several: scoresOf(json('nearest - n0 n3 --weights 3,1 -k 3 --horizon 6 --tolerance 0')),
    between: json(`between - n0 n5 --measure katz --tolerance 0 ${edited}`).score,
    recommend: scoresOf(json('recommend - user:1 -k 3', RATINGS)),
    search: scoresOf(json('search - walks --tolerance 0', PAPERS)),
    allHeader: header('all - --workers 1'),
    badInputStatus: run(root, 'nearest - nobody', EDGES).status,
  };
}
