import type { Picture } from 'nearwalk';
import type { Ref } from 'preact';
import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../state/context.js';
import './Headline.css';

interface Props {
  nodes: string[];
  picture?: Picture;
  heading: Ref<HTMLHeadingElement>;
}

/** Names the query: by its labels once a picture has them, by its ids until then. */
export function Headline({ nodes, picture, heading }: Props) {
  const back = useStore().back.value;
  const labels = nodes.map((id) => picture?.nodes.find(({ node }) => node === id)?.label ?? id);
  const names = labels.join(', ');
  return (
    <div class="headline">
      <h2 ref={heading} tabIndex={-1}>
        <span>Closest to{/^\d+$/.test(names) && ' node'}</span> <bdi>{names}</bdi>
      </h2>
      {back && (
        <button type="button" class="button square" aria-label="Back" title="Back" onClick={back}>
          <Icon name="back" />
        </button>
      )}
    </div>
  );
}
