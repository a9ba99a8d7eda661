import type { NodeInfo } from 'nearwalk';
import { plural } from '../../../../wasm/contract/wording/numbers.js';
import { NodeAttributes } from '../../../question/attributes/NodeAttributes.js';

/** The lit node in full, in a corner where it hides no path. */
export function NodeCard({ node, note }: { node: NodeInfo; note?: string }) {
  return (
    <p class="picture-card">
      <strong>
        <bdi>{node.label}</bdi>
      </strong>
      <span class="hint">
        {note && `${note} · `}
        {plural(node.degree, 'edge')}
      </span>
      <NodeAttributes node={node.node} most={4} />
    </p>
  );
}
