/** The benchmark's inputs: the user's files, and generated graphs kept in build/bench/. */
import { existsSync, mkdirSync, openAsBlob } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { openGraph } from 'nearwalk';
import { collaborations } from '../../build/samples/collaborations.js';
import { edgeStream } from '../../build/samples/edge-stream.js';
import { fingerprint, inRoot, readText } from '../../scripts/lib/files.mjs';
import { ScriptError } from '../../scripts/lib/processes.mjs';

const EDGES = { large: 2_870_000, huge: 28_700_000 };

export const generatedGraphs = Object.keys(EDGES);

async function generate(name) {
  const model = fingerprint([readText('build/samples/collaborations.js')]);
  const path = inRoot(`build/bench/${name}-${model}.txt`);
  if (existsSync(path)) return path;
  console.error(`Generating the ${name} graph`);
  mkdirSync(dirname(path), { recursive: true });
  await writeFile(`${path}.draft`, edgeStream(collaborations({ edges: EDGES[name] })));
  await rename(`${path}.draft`, path);
  return path;
}

/** `{ name, path }` for a generated graph's name or a file's path. Targets go by `name`. */
export async function findGraph(argument) {
  if (Object.hasOwn(EDGES, argument)) return { name: argument, path: await generate(argument) };
  // npm runs scripts in the checkout, wherever the user is.
  const path = resolve(process.env.INIT_CWD ?? '.', argument);
  if (!existsSync(path)) throw new ScriptError(`"${argument}" is no job and no file. See --help.`);
  return { name: basename(path).split('.')[0], path };
}

/** Opens an input through the public API for the length of `use`. */
export async function withGraph(input, use) {
  const graph = await openGraph(await openAsBlob(input.path));
  try {
    return await use(graph);
  } finally {
    graph.close();
  }
}
