import type { EdgeEdit } from '../../wasm/contract/stored/view-state.js';
import { at } from '../picture/layout/geometry.js';
import { along, curve } from '../picture/marks/Edges.js';
import { markAt, type Pointed } from '../picture/pointing.js';
import type { Mark } from '../picture/scene.js';
import type { Editing } from './use-editing.js';
import './EditMarks.css';

interface Props {
  marks: Mark[];
  pointed: Pointed;
  edits: EdgeEdit[];
  editing: Editing;
}

interface StrokeProps {
  action: EdgeEdit['action'];
  a: Mark;
  b: Mark;
  marks: Mark[];
}

/** An edge with its sign, which keeps clear of the nodes if it can. */
function Stroke({ action, a, b, marks }: StrokeProps) {
  const spots = [0.5, 0.35, 0.65, 0.22, 0.78].map((share) => along(a, b, share));
  const spot = spots.find((trial) => !markAt(marks, trial)) ?? spots[0];
  return (
    <g class="edit-mark" data-action={action}>
      <path d={curve(a, b)} />
      <g transform={`translate(${at(spot)})`}>
        <circle r="7" />
        <path d={action === 'add' ? 'M-3.5 0h7M0-3.5v7' : 'M-2.6-2.6l5.2 5.2m0-5.2l-5.2 5.2'} />
      </g>
    </g>
  );
}

/** The edges that the user has added and cut, and what the next click would do. */
export function EditMarks({ marks, pointed, edits, editing }: Props) {
  const markOf = (id?: string) => marks.find(({ node }) => node.node === id);
  const start = markOf(editing.draft.source);
  const latest = new Map(
    edits.map((edit) => [JSON.stringify([edit.source, edit.target].sort()), edit]),
  );
  const { mark, edge } = pointed;
  return (
    <>
      {[...latest].map(([key, { action, source, target }]) => {
        const [a, b] = [markOf(source), markOf(target)];
        return a && b && a !== b && <Stroke key={key} action={action} a={a} b={b} marks={marks} />;
      })}
      {edge && <Stroke action="cut" a={edge[0]} b={edge[1]} marks={marks} />}
      {start && mark && mark !== start && (
        <Stroke
          action={editing.joins(start.node.node, mark.node.node) ? 'cut' : 'add'}
          a={start}
          b={mark}
          marks={marks}
        />
      )}
      {[start, editing.on && mark].map(
        (end, side) =>
          end && <circle key={side} class="edit-end" cx={end.x} cy={end.y} r={end.radius + 5} />,
      )}
    </>
  );
}
