import { at } from '../layout/geometry.js';
import type { Label } from '../layout/labels.js';
import type { Mark } from '../scene.js';
import { Glyph } from './Glyph.js';

/** Marks, the closest on top, and then their labels. */
export function Nodes({ marks, labels }: { marks: Mark[]; labels: Label[] }) {
  return (
    <g>
      {marks.toReversed().map((mark) => (
        <g
          key={mark.node.node}
          data-node={mark.node.node}
          data-role={mark.role}
          style={mark.colour && { '--paint': mark.colour }}
          transform={`translate(${at(mark)})`}
        >
          <Glyph
            role={mark.role}
            radius={mark.radius}
            rank={mark.large ? mark.rank : undefined}
            stubs={mark.stubs}
            angle={Math.atan2(mark.y, mark.x)}
          />
        </g>
      ))}
      <Labels labels={labels} />
    </g>
  );
}

export function Labels({ labels }: { labels: Label[] }) {
  return (
    <g>
      {labels.map(({ key, text, strong, size, weight, x, y }) => (
        <text
          key={key}
          class={strong ? 'picture-label strong' : 'picture-label'}
          x={x.toFixed(1)}
          y={y.toFixed(1)}
          dy="0.36em"
          font-size={size}
          font-weight={weight}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
