import { useSignal } from '@preact/signals';
import type { NodeInfo } from 'nearwalk';
import { useEffect } from 'preact/hooks';
import { useStore } from '../state/context.js';
import './NodeAttributes.css';

const LONGEST = 120;

/** For a search's hint: the value that holds the text, when the label does not. */
export function matchedAttribute({ label, attributes = {} }: NodeInfo, text = '') {
  const holds = (value: string) => value.toLowerCase().includes(text.trim().toLowerCase());
  const value = holds(label) ? undefined : Object.values(attributes).find(holds);
  return (
    value && (
      <>
        <bdi>{value.slice(0, LONGEST)}</bdi> ·{' '}
      </>
    )
  );
}

/** What the file or the node table says of one node, if anything. */
export function NodeAttributes({ node, most }: { node: string; most: number }) {
  const graph = useStore().opened.value?.graph;
  const found = useSignal<NodeInfo>();
  useEffect(() => {
    if (!graph?.summary.attributes) return;
    const show = ([info]: NodeInfo[]) => {
      found.value = info;
    };
    graph.describe(node).then(show, () => {});
    return () => show([]);
  }, [graph, node]);

  const entries = Object.entries(found.value?.attributes ?? {}).slice(0, most);
  if (entries.length === 0) return null;
  return (
    <span class="node-attributes hint">
      {entries.map(([name, value]) => (
        <span key={name}>
          <bdi>{name.slice(0, LONGEST)}</bdi> <bdi>{value.slice(0, LONGEST)}</bdi>
        </span>
      ))}
    </span>
  );
}
