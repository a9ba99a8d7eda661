import { pairs } from 'd3-array';
import { at } from '../layout/geometry.js';
import type { Label } from '../layout/labels.js';
import { strongestPaths, type Walks } from '../layout/paths.js';
import type { Mark, Marks } from '../scene.js';
import { along, curve } from './Edges.js';
import { Nodes } from './Nodes.js';

/** An arrowhead half way along the curve from one mark to another. */
function Arrow({ from, to }: { from: Mark; to: Mark }) {
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  const transform = `translate(${at(along(from, to, 0.5))}) rotate(${degrees})`;
  return <path class="picture-arrow" d="M9 0L1 4V-4Z" transform={transform} />;
}

interface Props {
  mark: Mark;
  marks: Marks;
  walks: Walks;
  label(marks: Mark[]): Label[];
}

/** One node and its strongest paths to the query, drawn over the dimmed rest. */
export function Highlight({ mark, marks, walks, label }: Props) {
  const paths = strongestPaths(walks, mark.index)
    .map((path) => path.map((index) => marks.get(index)))
    .filter((path): path is Mark[] => path.every(Boolean));
  const onPaths = new Set([mark, ...paths.flat()]);
  const lit = [...marks.values()].filter((other) => onPaths.has(other));

  return (
    <g class="picture-highlight">
      {paths.map((path, order) =>
        pairs(path).map(([from, to]) => (
          <g key={`${order} ${to.index}`}>
            <path class="picture-path" d={curve(from, to)} stroke-width={order ? 1.4 : 2.6} />
            {walks.back && <Arrow from={from} to={to} />}
          </g>
        )),
      )}
      <circle class="picture-halo" cx={mark.x} cy={mark.y} r={mark.radius + 4} />
      <Nodes marks={lit} labels={label(lit)} />
    </g>
  );
}
