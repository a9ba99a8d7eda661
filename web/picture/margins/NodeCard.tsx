import { NodeAttributes } from '../../source/NodeAttributes.js';
import { countOf } from '../../text/numbers.js';
import type { Mark, Role } from '../scene.js';

const roles: Record<Role, string> = {
  query: 'The query',
  result: 'Rank',
  explored: 'Explored',
  boundary: 'On the boundary',
  link: 'Not explored',
};

/** The lit node in full, in a corner where it hides no path. */
export function NodeCard({ mark: { node, role, rank } }: { mark: Mark }) {
  return (
    <p class="picture-card">
      <strong>
        <bdi>{node.label}</bdi>
      </strong>
      <span class="hint">
        {roles[role]} {rank} · {countOf(node.degree, 'edge')}
      </span>
      <NodeAttributes node={node.node} most={4} />
    </p>
  );
}
