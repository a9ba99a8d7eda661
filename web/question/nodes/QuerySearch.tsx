import type { Graph, NodeInfo } from 'nearwalk';
import { useRef } from 'preact/hooks';
import { askAbout, toggleNode, weightOf } from '../../../wasm/contract/stored/view-state.js';
import { useStore } from '../../workspace/context.js';
import { Chip } from './Chip.js';
import { NodeSearch } from './NodeSearch.js';
import type { Labels } from './use-labels.js';

interface Props {
  graph: Graph;
  labelOf: Labels;
  label?: string;
  /** Whether the box names a query of one node too. */
  named?: boolean;
}

/** The query's search box. A pick replaces one node, and joins several, which show as chips. */
export function QuerySearch({ graph, labelOf, label = 'Find a node', named }: Props) {
  const store = useStore();
  const question = store.question.value;
  const box = useRef<HTMLDivElement>(null);
  const several = question.nodes.length > 1;

  function add(node: string, match: NodeInfo): void {
    labelOf.learn(match);
    const now = store.question.peek();
    if (!now.nodes.includes(node)) store.ask(toggleNode(now, node));
  }

  function remove(node: string): void {
    box.current?.querySelector<HTMLElement>('[role=combobox]')?.focus();
    store.ask(toggleNode(question, node));
  }

  return (
    <div ref={box} data-control="search">
      <NodeSearch
        graph={graph}
        label={label}
        placeholder={several ? 'Add a node' : undefined}
        chosen={named && !several ? labelOf(question.nodes[0]) : undefined}
        onPick={several ? add : (node) => store.ask(askAbout(node))}
        onAdd={several ? undefined : add}
      >
        {several &&
          question.nodes.map((node) => (
            <Chip
              key={node}
              label={labelOf(node)}
              weight={weightOf(question, node)}
              onWeigh={(weight) => store.ask({ weights: { ...question.weights, [node]: weight } })}
              onRemove={() => remove(node)}
            />
          ))}
      </NodeSearch>
    </div>
  );
}
