import type { Graph, Named } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { useAttributes } from '../question/attributes/use-attributes.js';
import { cellOf, type Labels, useLabels } from '../question/nodes/use-labels.js';
import { useStore } from '../workspace/context.js';
import { useLookup } from '../workspace/use-request.js';
import { paintBy } from './paint.js';
import type { Paint } from './picture/scene.js';

export interface Column {
  name: string;
  /** By default its tags are joined as in the file. */
  cellOf(node: string, separator?: string): string;
}

/** What "Name by", "Colour by" and the chosen columns make of some nodes. */
export interface NodeAppearance {
  nameOf: Labels;
  paint?: Paint;
  columns: Column[];
}

/** `shown` are the nodes on show. The result stays the same object while nothing changes. */
export function useAppearance(graph: Graph, shown: readonly Named[] = []): NodeAppearance {
  const store = useStore();
  const { colorBy, columns, where } = store.question.value;
  const nameOf = useLabels(graph, shown);
  const attributes = useAttributes(graph);
  const isUsed = attributes && (colorBy !== undefined || columns.length > 0);
  const ids = [...new Set(shown.map(({ node }) => node))];
  // Nodes described before their groups were found have none.
  const key = Boolean(isUsed) && ids.length > 0 && [ids, attributes?.size];
  const described = useLookup(graph, key, () => graph.describe(ids)).latest;

  return useMemo(() => {
    const nodes = new Map(described?.map((info) => [info.node, info]));
    const attribute = attributes?.get(colorBy ?? '');
    const setWhere = (changed: typeof where) => store.ask({ where: changed });
    return {
      nameOf,
      paint: attribute && described && paintBy({ attribute, nodes, where, setWhere }),
      columns: columns
        .filter((name) => attributes?.has(name))
        .map((name) => ({
          name,
          cellOf: (node, separator) => cellOf(nodes.get(node), attributes?.get(name), separator),
        })),
    };
  }, [nameOf, described, attributes, colorBy, columns, where]);
}
