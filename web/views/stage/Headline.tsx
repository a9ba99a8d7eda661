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

/** Longer than any title of a paper. */
const LONGEST_NAME = 240;

/** A name in a heading. A long one is set smaller, so that it need not be cut. */
export function Name({ text }: { text: string }) {
  const length = text.length > 44 ? 'very long' : text.length > 15 ? 'long' : undefined;
  const letters = Array.from(text.slice(0, 2 * LONGEST_NAME + 1));
  const shown =
    letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : text;
  return <bdi data-length={length}>{shown}</bdi>;
}

/** `bare` leaves out the word "node" before a number. */
export function Names({ labels, bare }: { labels: string[]; bare?: boolean }) {
  const { noun, names } = nameNodes(labels);
  return (
    <>
      {noun && !bare && <span>{noun} </span>}
      <Name text={names} />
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
