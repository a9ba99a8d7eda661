import { groups } from 'd3-array';
import { at } from '../layout/geometry.js';
import type { Mark } from '../scene.js';
import { Glyph, symbolOf } from './Glyph.js';
import { symbolPath } from './symbols.js';

/** Beyond this many marks, an element for each would make drawing slow. */
const MOST_ELEMENTS = 800;

/** Marks that look alike, as one path. */
function Batch({ marks }: { marks: Mark[] }) {
  const [look] = marks;
  const outline = symbolPath(symbolOf(look), look.radius);
  return (
    <path
      class={`glyph glyph-${look.role}`}
      style={{ '--paint': look.colour }}
      d={marks.map((mark) => `M${at(mark)}${outline}`).join('')}
    />
  );
}

/** The first mark lies on top. Among thousands, only the query and those with details stay apart. */
export function Nodes({ marks }: { marks: Mark[] }) {
  const isSingle = ({ role, badge, stubs }: Mark) =>
    marks.length <= MOST_ELEMENTS || role === 'query' || badge || stubs;
  const batches = groups(
    marks.filter((mark) => !isSingle(mark)),
    ({ role, colour, symbol, radius }) => `${role} ${colour} ${symbol} ${radius.toFixed(1)}`,
  );
  return (
    <g>
      {batches.reverse().map(([key, alike]) => (
        <Batch key={key} marks={alike} />
      ))}
      {marks
        .filter(isSingle)
        .reverse()
        .map((mark) => (
          <g
            key={mark.node.node}
            data-node={mark.node.node}
            data-role={mark.role}
            transform={`translate(${at(mark)})`}
          >
            <Glyph look={mark} angle={Math.atan2(mark.y, mark.x)} />
          </g>
        ))}
    </g>
  );
}

/** A circle around a mark, to single it out. */
export function Ring({ mark }: { mark: Mark }) {
  return <circle class="picture-ring" cx={mark.x} cy={mark.y} r={mark.radius + 5} />;
}
