import type { ComponentChildren, Ref } from 'preact';
import { nameNodes } from '../../../wasm/contract/wording/names.js';
import { Icon } from '../../controls/Icon.js';
import { NodeAttributes } from '../../question/attributes/NodeAttributes.js';
import { useStore } from '../../workspace/context.js';
import './Headline.css';

interface HeadingProps {
  heading?: Ref<HTMLHeadingElement>;
  /** In bold, but for what is in a `span`. */
  children: ComponentChildren;
}

/** A view's title, with the way back. */
export function Heading({ heading, children }: HeadingProps) {
  const back = useStore().back.value;
  return (
    <div class="headline">
      <h2 ref={heading} tabIndex={-1}>
        {children}
      </h2>
      {back && (
        <button type="button" class="button square" aria-label="Back" title="Back" onClick={back}>
          <Icon name="back" />
        </button>
      )}
    </div>
  );
}

/** `bare` leaves out the word "node" before a number. */
export function Names({ labels, bare }: { labels: string[]; bare?: boolean }) {
  const { noun, names } = nameNodes(labels);
  return (
    <>
      {noun && !bare && <span>{noun} </span>}
      <bdi data-long={names.length > 32 || undefined}>{names}</bdi>
    </>
  );
}

interface Props extends Pick<HeadingProps, 'heading'> {
  nodes: string[];
  labelOf?(node: string): string;
  lead?: string;
}

/** Names the query: by its labels once they are known, by its ids until then. */
export function Headline({ nodes, labelOf = String, heading, lead = 'Closest to' }: Props) {
  return (
    <div>
      <Heading heading={heading}>
        <span>{lead}</span> <Names labels={nodes.map(labelOf)} />
      </Heading>
      {nodes.length === 1 && <NodeAttributes node={nodes[0]} most={12} />}
    </div>
  );
}
