import type { EdgeEdit } from '../../../../wasm/contract/stored/view-state.js';
import { along, pathOf, radial } from '../../../answer/picture/layout/curves.js';
import { at } from '../../../answer/picture/layout/geometry.js';
import { Ring } from '../../../answer/picture/marks/Nodes.js';
import { markAt, type Pointed } from '../../../answer/picture/pointing.js';
import type { Mark } from '../../../answer/picture/scene.js';
import type { Editing } from './use-editing.js';
import './EditMarks.css';

interface Props {
  marks: Mark[];
  pointed: Pointed;
  edits: EdgeEdit[];
  editing: Editing;
}

interface SignedEdgeProps {
  action: EdgeEdit['action'];
  a: Mark;
  b: Mark;
  marks: Mark[];
}

/** An edge with its sign, which keeps clear of the nodes if it can. */
function SignedEdge({ action, a, b, marks }: SignedEdgeProps) {
  const trials = [0.5, 0.35, 0.65, 0.22, 0.78].map((share) => along(radial(a, b), share));
  const sign = trials.find((trial) => !markAt(marks, trial)) ?? trials[0];
  return (
    <g class="edit-mark" data-action={action}>
      <path d={pathOf(radial(a, b))} />
      <g transform={`translate(${at(sign)})`}>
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
    edits
      .filter(({ action }) => action !== 'merge')
      .map((edit) => [JSON.stringify([edit.source, edit.target].sort()), edit]),
  );
  const { mark, edge } = pointed;
  return (
    <>
      {[...latest].map(([key, { action, source, target }]) => {
        const [a, b] = [markOf(source), markOf(target)];
        return (
          a && b && a !== b && <SignedEdge key={key} action={action} a={a} b={b} marks={marks} />
        );
      })}
      {edge && <SignedEdge action="cut" a={edge.from} b={edge.to} marks={marks} />}
      {start && mark && mark.node !== start.node && (
        <SignedEdge
          action={editing.joins(start.node.node, mark.node.node) ? 'cut' : 'add'}
          a={start}
          b={mark}
          marks={marks}
        />
      )}
      {start && <Ring mark={start} />}
    </>
  );
}
