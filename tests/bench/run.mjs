/** The benchmark: `npm run bench -- [JOB...] [GRAPH...]`. Every file in jobs/ is a job. */
import { availableParallelism, cpus, totalmem } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { listFiles } from '../../scripts/lib/files.mjs';
import { ScriptError, script } from '../../scripts/lib/processes.mjs';
import { provide } from '../../scripts/lib/provide.mjs';
import { findGraph, generatedGraphs } from './graphs.mjs';

/**
 * A job exports a `description`, what it `needs` (keys of scripts/lib/needs.mjs), and
 * `run(input, { queries, seed, rows })`, where `input` is from graphs.mjs and `rows` picks some lines
 * of a table. It prints through report.mjs.
 */
const jobs = new Map();
for (const path of listFiles(['tests/bench/jobs'], /\.mjs$/)) {
  jobs.set(basename(path, '.mjs'), await import(`./jobs/${basename(path)}`));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    queries: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    rows: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  },
});

function printHelp() {
  console.log(
    'Usage: npm run bench -- [JOB...] [GRAPH...] [--queries N] [--seed N] [--rows PATTERN]\n\nJobs:',
  );
  for (const [name, job] of jobs) console.log(`  ${name.padEnd(22)}${job.description}`);
  console.log(`\nA graph is an edge list file, or one of: ${generatedGraphs.join(', ')}.`);
}

function hardware() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, Node ${process.version}`;
}

await script(async () => {
  if (values.help) return printHelp();
  const settings = { queries: Number(values.queries), seed: Number(values.seed) };
  if (!Object.values(settings).every((value) => Number.isInteger(value) && value > 0)) {
    throw new ScriptError('--queries and --seed take whole numbers from 1.');
  }
  const named = positionals.filter((name) => jobs.has(name));
  const chosen = named.length > 0 ? named : [...jobs.keys()];
  const graphs = positionals.filter((name) => !jobs.has(name));
  const inputs = [];
  for (const name of graphs.length > 0 ? graphs : ['large']) inputs.push(await findGraph(name));
  await provide(...chosen.flatMap((name) => jobs.get(name).needs));

  console.log(hardware());
  for (const input of inputs) {
    for (const name of chosen) {
      console.log(`\n${name} on ${input.name}`);
      await jobs.get(name).run(input, { ...settings, rows: values.rows });
    }
  }
});
