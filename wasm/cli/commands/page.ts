import { readFile, stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { NearwalkError, openGraph } from 'nearwalk';
import {
  findSavedBlock,
  readSavedBlock,
  type SavedPage,
  writeSavedPage,
} from '../../contract/stored/saved-page.js';
import { storeGraph } from '../../contract/stored/stored-graph.js';
import { type Command, type FlagValues, UsageError } from '../command.js';
import { openInput } from '../input/files.js';
import { fileFlags, warnOfGuesses } from '../input/graph-file.js';
import { weightsFlag } from '../input/node-set.js';
import { queryGlossary } from '../input/query-flags.js';
import { readingOptions } from '../input/reading-flags.js';
import { checkAnswerable, questionFlags, stateOf } from '../input/view-flags.js';
import { print, printable, printFile } from '../output/terminal.js';

const readWhole = async (path: string) => new Response((await openInput(path)).stream).blob();

async function fromGraph(source: Blob, path: string, nodes: string[], values: FlagValues) {
  const title = String(values.title ?? (path === '-' ? 'Graph' : basename(path)));
  const asked = stateOf(nodes, values);
  const table = typeof values.nodes === 'string' ? await readWhole(values.nodes) : undefined;
  const options = { ...readingOptions(values), nodes: table };
  const graph = await openGraph(new File([source], basename(path)), options);
  const { start, format, reading, types = [] } = graph.summary;
  const view = format === 'papers' && !values.view && !values.target ? 'search' : asked.view;
  const [user] = view === 'recommend' ? await graph.find(`${types[0]}:`, { limit: 1 }) : [];
  const state = nodes.length > 0 ? asked : { ...asked, view, nodes: [user?.node ?? start] };
  try {
    warnOfGuesses(graph);
    await checkAnswerable(graph, state, values);
  } finally {
    graph.close();
  }
  return {
    graph: await storeGraph({ title, load: async () => ({ source, options }) }, reading ?? {}),
    state,
  };
}

async function contentOf([path, ...nodes]: string[], values: FlagValues): Promise<SavedPage> {
  const source = await readWhole(path);
  const isPage = /^<!doctype html/i.test(await source.slice(0, 20).text());
  const block = isPage ? findSavedBlock(await source.text()) : undefined;
  if (block === undefined) return fromGraph(source, path, nodes, values);
  if (nodes.length > 0 || Object.keys(values).some((name) => name !== 'output')) {
    throw new UsageError('A saved page keeps its graph and its question. Give only -o with it.');
  }
  try {
    return readSavedBlock(block);
  } catch (error) {
    if (NearwalkError.is(error)) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

async function isSameFile(a: string, b: unknown): Promise<boolean> {
  const [first, second] = await Promise.all([a, `${b}`].map((path) => stat(path).catch(() => {})));
  return Boolean(first && second && first.ino === second.ino && first.dev === second.dev);
}

export const page: Command = {
  name: 'page',
  operands: ['FILE', '[NODE...]'],
  description: 'Writes one offline page with the graph and the question inside.',
  flags: {
    Output: [
      { name: 'output', short: 'o', value: 'FILE', description: 'Default: the standard output.' },
      { name: 'title', value: 'TEXT', description: "The graph's title. Default: its file's name." },
    ],
    Query: [...questionFlags, weightsFlag],
    ...fileFlags,
  },
  glossary: queryGlossary('ranking'),
  async run({ operands, values }) {
    const path = String(values.output ?? '-');
    if (path === '-' && process.stdout.isTTY) throw new UsageError('Name the page with -o FILE.');
    for (const input of [operands[0], values.nodes]) {
      if (await isSameFile(path, input)) throw new UsageError(`-o would overwrite ${input}.`);
    }
    const content = await contentOf(operands, values);
    const app = await readFile(new URL('nearwalk.html', import.meta.url), 'utf8');
    const pieces = writeSavedPage(app, content, content.graph.title ?? content.graph.sample ?? '');
    if (path === '-') return printFile(pieces.join(''));
    await writeFile(path, pieces).catch((error) => {
      throw new UsageError(`Cannot write ${path} (${error.code}).`);
    });
    print(`Wrote ${printable(path)}. It opens in a browser, with no network.`);
  },
};
