import type { Picture } from 'nearwalk';
import type { ComponentChildren, Ref } from 'preact';
import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../state/context.js';
import { nameNodes } from '../../text/names.js';
import './Headline.css';

interface Props {
  nodes: string[];
  picture?: Picture;
  heading?: Ref<HTMLHeadingElement>;
  lead?: string;
  /** Follows the query's name. */
  children?: ComponentChildren;
}

/** Names the query: by its labels once a picture has them, by its ids until then. */
export function Headline({ nodes, picture, heading, lead = 'Closest to', children }: Props) {
  const back = useStore().back.value;
  const labels = nodes.map((id) => picture?.nodes.find(({ node }) => node === id)?.label ?? id);
  const [, noun = '', names] = nameNodes(labels).match(/^(nodes? (?=\d))?(.*)$/s) ?? [];
  return (
    <div class="headline">
      <h2 ref={heading} tabIndex={-1}>
        <span>
          {lead} {noun}
        </span>
        <bdi>{names}</bdi>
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
