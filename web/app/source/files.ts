/** What to do with files that are dropped or picked: a graph, its node table, or both. */
import { type Graph, previewFile, type TablePreview } from 'nearwalk';
import { fileInput, unreadableInput } from '../../document/input.js';
import type { Store } from '../../workspace/store.js';
import { openSavedPage } from '../share/shared.js';

const tableOf = (file: File) =>
  previewFile(file).then(
    ({ table }) => table,
    () => undefined,
  );

async function shareKnown(graph: Graph, ids: string[]): Promise<number> {
  const isKnown = (id: string) =>
    graph
      .find(id, { limit: 50 })
      .then((found) => found.some(({ node }) => node === id || node.endsWith(`:${id}`)));
  const known = await Promise.all(ids.map(isKnown)).catch(() => []);
  return known.filter(Boolean).length / Math.max(1, ids.length);
}

/** Read as edges, a table under `id,team` seems to have no header. */
const headingsOf = (table?: TablePreview): string[] =>
  (table?.header ? table.headings : table?.rows[0]?.fields) ?? [];

const isKey = (heading = '') => /^(id|node|name|key)$|[_ a-z]id$/i.test(heading);

const JOINED_COLUMNS = 8;

/** One of its columns names nodes of the graph, once each, and no other does. */
async function describesNodesOf(graph: Graph, table?: TablePreview): Promise<boolean> {
  if (table?.kind === 'nodes') return true;
  const { header, rows = [], columns } = table ?? {};
  const headings = headingsOf(table);
  const column = (at: number) => rows.slice(1).flatMap(({ fields }) => fields[at] || []);
  const isKeyed = isKey(headings[0]);
  if (!header && !isKeyed) return false;
  // Under another heading only names can show a match, as any row numbers would.
  const places = isKeyed
    ? [0, 1]
    : [...headings.keys()].filter(
        (at) => at < JOINED_COLUMNS && column(at).some((id) => /\D/.test(id)),
      );
  const holdsEdges = isKeyed
    ? /id$/i.test(headings[1] ?? '')
    : columns?.weight !== undefined || headings.some((name) => /^(source|from)/i.test(name));
  if (holdsEdges) return false;
  const shares = await Promise.all(places.map((at) => shareKnown(graph, column(at))));
  const [key, ...others] = places.filter((_, at) => shares[at] > 0.5);
  const ids = column(key);
  // A column of the same names, such as each employee's manager, is the other end of an edge.
  const isOtherEnd = (at: number) =>
    at !== key &&
    4 * column(at).filter((name) => ids.includes(name)).length > column(at).length &&
    column(at).some((name, row) => name !== ids[row]);
  return (
    !places.some(isOtherEnd) &&
    (key === 0 || !isKeyed) &&
    others.length === 0 &&
    ids.length > 0 &&
    new Set(ids).size === ids.length
  );
}

/** For a second file that was taken as the node table, and is a graph of its own. */
export async function openNodeTableAsGraph(store: Store): Promise<void> {
  const nodes = store.opened.peek()?.reading.nodes;
  if (!(nodes instanceof Blob)) return;
  await store.reread({ nodes: undefined });
  await store.open(fileInput(nodes instanceof File ? nodes : new File([nodes], 'Node table')));
}

/** The signs that a table is one of nodes, less those that it is one of edges. */
function nodeTableSigns({ name }: File, table?: TablePreview): number {
  if (!table) return -Infinity;
  const headings = headingsOf(table);
  const has = (pattern: RegExp) => headings.some((heading) => pattern.test(heading));
  const namesEnds = has(/^(source|src|from)/i) && has(/^(target|dst|dest|to(?![a-z]))/i);
  const isKeyed = isKey(headings[0]) && !/id$/i.test(headings[1] ?? '');
  const firsts = table.rows.map(({ fields }) => fields[0]);
  return (
    4 * (Number(table.kind === 'nodes' || isKeyed) - 2 * Number(namesEnds)) +
    2 * (Number(/node|vert|label/i.test(name)) - Number(/edge|link/i.test(name))) +
    Number(new Set(firsts).size === firsts.length)
  );
}

/** Of two files, the node table is the one with more signs of it, or else the smaller. */
async function openPair(store: Store, files: File[]): Promise<void> {
  const [first, second] = await Promise.all(
    files.map(async (file) => nodeTableSigns(file, await tableOf(file))),
  );
  const firstIsNodes = (first - second || files[1].size - files[0].size) > 0;
  const [nodes, edges] = firstIsNodes ? files : files.toReversed();
  store.open(fileInput(edges), { reading: { nodes } });
}

export async function openFiles(store: Store, files: File[]): Promise<void> {
  if (files.length === 0) return;
  if (files.length === 2) return openPair(store, files);
  if (files.length > 2) {
    const error = new Error('Give one file, or edges and a node table.');
    return store.open(unreadableInput(`These ${files.length} files`, error));
  }
  const [file] = files;
  if (await openSavedPage(store, file)) return;
  const opened = store.opened.peek();
  const isOwn = opened !== undefined && opened.input.name === undefined;
  if (isOwn && (await describesNodesOf(opened.graph, await tableOf(file))))
    store.reread({ nodes: file });
  else store.open(fileInput(file));
}
