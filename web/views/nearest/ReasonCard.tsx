import type { Graph } from 'nearwalk';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Rank } from '../../../wasm/contract/ranked-list.js';
import { askAbout, type Question, toggleNode } from '../../../wasm/contract/stored/view-state.js';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { Icon } from '../../controls/Icon.js';
import { AttributeList } from '../../question/attributes/NodeAttributes.js';
import type { Labels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';
import type { Reason } from './use-reason.js';
import './ReasonCard.css';

interface Props {
  graph: Graph;
  node: string;
  rank?: Rank;
  reason: Reason;
  labelOf: Labels;
  onAsk(change: Partial<Question>): void;
  onClose(): void;
}

/** The selected node: why it is close, what is known of it, and where to go from it. */
export function ReasonCard({ graph, node, rank, reason, labelOf, onAsk, onClose }: Props) {
  const question = useStore().question.value;
  const info = useLookup(graph, node, () => graph.describe(node)).value?.[0];
  const isQuery = question.nodes.includes(node);
  const card = useRef<HTMLElement>(null);
  const opener = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const root = card.current?.getRootNode() as Document | ShadowRoot;
    opener.current = root.activeElement as HTMLElement;
    card.current?.focus({ preventScroll: true });
  }, []);

  function close(): void {
    opener.current?.focus({ preventScroll: true });
    onClose();
  }

  const standing = isQuery
    ? 'In the query'
    : rank && `${rank.tied ? 'Joint rank' : 'Rank'} ${rank.rank}`;
  const action = (title: string, change: Partial<Question>, primary = false) => (
    <button
      type="button"
      class={primary ? 'button primary' : 'button'}
      onClick={() => onAsk(change)}
    >
      {title}
    </button>
  );
  return (
    <section
      ref={card}
      class="reason-card"
      tabIndex={-1}
      aria-label={`About ${labelOf(node)}`}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <h3>
        <bdi>{labelOf(node)}</bdi>
      </h3>
      <button type="button" class="reason-close" aria-label="Close the card" onClick={close}>
        <Icon name="close" />
      </button>
      <p class="hint">
        {[standing, info?.type, info && plural(info.degree, 'edge')].filter(Boolean).join(' · ')}
      </p>
      {!isQuery && (
        <p class="reason" role="status">
          {reason.sentence}
        </p>
      )}
      <AttributeList attributes={info?.attributes} />
      {!(isQuery && question.nodes.length === 1) && (
        <p class="reason-actions">
          {action('Ask from here', askAbout(node), true)}
          {!isQuery && action('Compare', { view: 'pair', target: node })}
          {action(isQuery ? 'Take out of query' : 'Add to query', toggleNode(question, node))}
        </p>
      )}
    </section>
  );
}
