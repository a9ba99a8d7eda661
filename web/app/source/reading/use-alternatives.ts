import { type FileSource, type Fix, openGraph, previewFile, type Summary } from 'nearwalk';
import type { Opened } from '../../../document/open.js';
import { useRequest } from '../../../workspace/use-request.js';

/** What a file looks like when it is read one way. Each part is absent until it is known. */
export interface Alternative {
  edges?: string[][];
  counts?: Pick<Summary, 'nodes' | 'edges'>;
  isRefused?: boolean;
}

const SHOWN_EDGES = 3;

/** A larger file is not read again just to be counted. */
const MOST_BYTES_COUNTED = 50e6;

/** The first edges and the counts of each reading. The first of `fixes` is the graph that is open. */
export function useAlternatives({ input, reading, graph }: Opened, fixes: Fix[]): Alternative[] {
  const { result, stale } = useRequest<Alternative[]>(graph, fixes, async ({ signal, onEarly }) => {
    let found = fixes.map((_, at): Alternative => (at === 0 ? { counts: graph.summary } : {}));
    const add = (at: number, part: Alternative) => {
      found = found.with(at, { ...found[at], ...part });
      onEarly(found);
    };
    const load = async (at: number) => {
      const { source, options } = await input.load(signal);
      const all = { ...options, ...reading, ...fixes[at].options, nodes: undefined, signal };
      return [source as FileSource, all] as const;
    };
    async function preview(at: number) {
      const { table } = await previewFile(...(await load(at)));
      const { source = 0, target = 1 } = table?.columns ?? {};
      const rows = table?.rows.slice(table.header ? 1 : 0) ?? [];
      const edges = rows.map(({ fields }) => [fields[source], fields[target]]);
      const distinct = new Map(edges.map((edge) => [JSON.stringify(edge), edge]));
      add(at, { edges: [...distinct.values()].slice(0, SHOWN_EDGES) });
    }
    async function count(at: number) {
      const [source, options] = await load(at);
      if (source instanceof Blob && source.size > MOST_BYTES_COUNTED) return;
      const other = await openGraph(source, options);
      other.close();
      add(at, { counts: other.summary });
    }
    const places = [...fixes.keys()];
    const refuse = (at: number) => () => add(at, { isRefused: true });
    for (const at of places) await preview(at).catch(refuse(at));
    for (const at of places.slice(1)) await count(at).catch(refuse(at));
    return found;
  });
  return (!stale && result?.value) || [];
}
