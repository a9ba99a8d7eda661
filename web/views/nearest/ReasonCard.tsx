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
import { Name } from '../stage/Headline.js';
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

/** What lies over the card, and so is closed first: a dialog, a menu or a list of suggestions. */
const OVER_THE_CARD =
  'dialog, .menu:has(> [aria-expanded=true]), [role=combobox][aria-expanded=true]';

const isOverTheCard = (target: EventTarget): boolean =>
  target instanceof Element && target.matches(OVER_THE_CARD);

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
    if (card.current?.matches(':focus-within')) opener.current?.focus({ preventScroll: true });
    onClose();
  }

  useLayoutEffect(() => {
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key === 'Escape' && !event.composedPath().some(isOverTheCard)) close();
    };
    document.addEventListener('keydown', closeOnEscape, { capture: true });
    return () => document.removeEventListener('keydown', closeOnEscape, { capture: true });
  });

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
    <section ref={card} class="reason-card" tabIndex={-1} aria-label={`About ${labelOf(node)}`}>
      <h3>
        <Name text={labelOf(node)} />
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
