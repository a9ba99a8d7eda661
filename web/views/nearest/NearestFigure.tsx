import type { Graph } from 'nearwalk';
import type { ComponentProps } from 'preact';
import { Neighbourhood } from '../../answer/picture/Neighbourhood.js';
import { Replay } from '../../answer/ranking/Replay.js';
import { Icon } from '../../controls/Icon.js';
import type { Labels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import type { ReplayControl } from '../../workspace/on-show.js';
import { EditBar } from './edit/EditBar.js';
import { EditMarks } from './edit/EditMarks.js';
import { useEditing } from './edit/use-editing.js';

type ForPicture = Omit<ComponentProps<typeof Neighbourhood>, 'round' | 'directed'>;

interface Props extends ForPicture {
  graph: Graph;
  replay: ReplayControl;
  labelOf: Labels;
  /** Whether a click selects a node, or asks from there at once. */
  hasCard: boolean;
}

/** The picture over its replay or, while the user edits, over the controls for that. */
export function NearestFigure({ graph, replay, labelOf, hasCard, ...forPicture }: Props) {
  const { trace } = forPicture;
  const store = useStore();
  const { nodes } = store.question.value;
  const outcomes = store.opened.value?.editor.outcomes.value ?? [];
  const edits = outcomes.flatMap(({ edit, refusal }) => (refusal ? [] : edit));
  const editing = useEditing(graph, labelOf, trace.picture);
  const asking = {
    guide: hasCard ? 'Choose one to see why.' : 'Choose one to ask from there.',
    pickQuery: hasCard || nodes.length > 1,
  };
  const changing = {
    guide: 'Click two to join them. Click an edge to cut it.',
    pickQuery: true,
    selected: undefined,
    onPick: editing.pick,
    onPickEdge(a: string, b: string) {
      const [source, target] = editing.joins(a, b) ? [a, b] : [b, a];
      editing.commit('cut', source, target);
    },
  };

  return (
    <>
      <Neighbourhood
        {...forPicture}
        round={replay.round}
        directed={graph.summary.directed}
        {...(editing.on ? changing : asking)}
        underlay={(marks, pointed) => <EditMarks {...{ marks, pointed, edits, editing }} />}
        tools={
          <button
            type="button"
            class={editing.on ? 'button primary' : 'button'}
            data-control="edit"
            aria-pressed={editing.on}
            onClick={() => {
              replay.seek(replay.rounds.length - 1);
              forPicture.onClear?.();
              editing.toggle();
            }}
          >
            <Icon name="edit" />
            <span>Edit edges</span>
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
