import type { Signal } from '@preact/signals';
import type { Graph, RankingRound, Trace } from 'nearwalk';
import { Icon } from '../../controls/Icon.js';
import { EditBar } from '../../edit/EditBar.js';
import { EditMarks } from '../../edit/EditMarks.js';
import { useEditing } from '../../edit/use-editing.js';
import { Neighbourhood } from '../../picture/Neighbourhood.js';
import { Replay } from '../../ranking/Replay.js';
import { useStore } from '../../state/context.js';
import type { ReplayControl } from '../../state/on-show.js';
import type { Labels } from '../../state/use-labels.js';

interface Props {
  graph: Graph;
  trace: Trace<RankingRound>;
  replay: ReplayControl;
  lit: Signal<string | undefined>;
  labelOf: Labels;
  onPick(node: string, event: MouseEvent): void;
}

/** The picture over its replay or, while the user edits, over the controls for that. */
export function NearestFigure({ graph, trace, replay, lit, labelOf, onPick }: Props) {
  const { nodes, edits } = useStore().state.value;
  const editing = useEditing(graph, trace.picture);
  const asking = {
    guide: 'Click one to ask from there. Shift adds it to the query.',
    pickQuery: nodes.length > 1,
    onPick,
  };
  const changing = {
    guide: 'Click two to join them. Click an edge to cut it.',
    pickQuery: true,
    onPick: editing.pick,
    onPickEdge(a: string, b: string) {
      const [source, target] = editing.joins(a, b) ? [a, b] : [b, a];
      editing.commit('cut', source, target);
    },
  };

  return (
    <>
      <Neighbourhood
        trace={trace}
        round={replay.round}
        directed={graph.summary.directed}
        lit={lit}
        {...(editing.on ? changing : asking)}
        overlay={(marks, pointed) => <EditMarks {...{ marks, pointed, edits, editing }} />}
        tools={
          <button
            type="button"
            class={editing.on ? 'button primary' : 'button'}
            data-control="edit"
            aria-pressed={editing.on}
            onClick={() => {
              replay.seek(replay.rounds.length - 1);
              editing.toggle();
            }}
          >
            <Icon name="edit" />
            Edit edges
          </button>
        }
      />
      {editing.on ? (
        <EditBar graph={graph} editing={editing} labelOf={labelOf} />
      ) : (
        <Replay replay={replay} edges={graph.summary.edges} />
      )}
    </>
  );
}
