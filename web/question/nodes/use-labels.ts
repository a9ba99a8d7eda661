/** The one way to name a node: by the attribute of "Name by", else by its label, else by its id. */
import { useSignal } from '@preact/signals';
import { type Graph, type Named, type NodeInfo, valuesOf } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { nameInCell } from '../../../wasm/contract/wording/names.js';
import { useStore } from '../../workspace/context.js';
import { type Attribute, loadAttributes, useAttributes } from '../attributes/use-attributes.js';

export interface Labels {
  (node: string | Named): string;
  learn(seen: Named): void;
}

/** A node's value as people should read it. By default its tags are joined as in the file. */
export function cellOf(info?: NodeInfo, attribute?: Attribute, separator?: string): string {
  if (!info || !attribute) return '';
  return valuesOf(info, attribute)
    .map(attribute.titleOf)
    .join(separator ?? attribute.separator);
}

/** Each id with its node: a merged one with the node that was kept, and an unknown one with none. */
async function describeEach(graph: Graph, ids: string[]): Promise<[string, NodeInfo?][]> {
  const each = () =>
    Promise.all(
      ids.map((id) =>
        graph.describe(id).then(
          ([own]) => own,
          () => undefined,
        ),
      ),
    );
  const found = await graph.describe(ids).catch(each);
  return ids.map((id, at) => [id, found[at]]);
}

/**
 * Names any node. What it lacks it looks up, and then it is a new function and the caller is drawn
 * again. `seen` are nodes whose labels are at hand.
 */
export function useLabels(graph: Graph, seen: readonly Named[] = []): Labels {
  const { nameBy } = useStore().question.value;
  const attributes = useAttributes(graph);
  const attribute = nameBy === undefined ? undefined : attributes?.get(nameBy);
  // A merge changes the count of nodes, and what their ids lead to.
  const { nodes: count } = graph.summary;
  const labels = useMemo(() => new Map<string, string>(), [graph, count]);
  const described = useMemo(() => new Map<string, NodeInfo | undefined>(), [graph, count]);
  // An edit gives a new attribute, whose values may differ.
  const asked = useMemo(() => new Set<string>(), [described, attribute]);
  const arrivals = useSignal(0);

  const labelOf = useMemo(() => {
    const waiting: string[] = [];
    async function lookUp(): Promise<void> {
      const found = await describeEach(graph, waiting.splice(0));
      for (const [id, info] of found) described.set(id, info);
      arrivals.value++;
    }
    function nameOf(given: string | Named): string {
      const { node, label } =
        typeof given === 'string' ? { node: given, label: labels.get(given) } : given;
      if ((attribute || label === undefined) && !asked.has(node)) {
        asked.add(node);
        if (waiting.push(node) === 1) queueMicrotask(lookUp);
      }
      const info = described.get(node);
      return nameInCell(cellOf(info, attribute)) || (label ?? info?.label ?? node);
    }
    return Object.assign(nameOf, { learn: ({ node, label }: Named) => labels.set(node, label) });
  }, [asked, arrivals.value]);
  seen.forEach(labelOf.learn);
  return labelOf;
}

/** The same names for a file, which cannot wait for them one by one. Default: of every node. */
export async function loadNames(
  graph: Graph,
  nameBy?: string,
  nodes?: string[],
): Promise<(node: Named) => string> {
  if (nameBy === undefined) return ({ label }) => label;
  const attribute = (await loadAttributes(graph, { nameBy })).get(nameBy);
  const described = await graph.describe(nodes);
  const names = new Map(described.map((info) => [info.node, nameInCell(cellOf(info, attribute))]));
  return ({ node, label }) => names.get(node) || label;
}

/** A copy of some of an answer, in which each `{ node, label }` has its name for a label. */
export function withNames<Data>(data: Data, nameOf: (node: Named) => string): Data {
  if (Array.isArray(data)) return data.map((item) => withNames(item, nameOf)) as Data;
  if (typeof data !== 'object' || data === null) return data;
  const entries = Object.entries(data).map(([key, value]) => [key, withNames(value, nameOf)]);
  const copy = Object.fromEntries(entries);
  return 'node' in copy && 'label' in copy ? { ...copy, label: nameOf(copy) } : copy;
}
