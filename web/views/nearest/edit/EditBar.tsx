import type { Graph, NodeInfo } from 'nearwalk';
import { useId } from 'preact/hooks';
import type { EdgeEdit } from '../../../../wasm/contract/stored/view-state.js';
import { NodeSearch } from '../../../question/nodes/NodeSearch.js';
import type { Labels } from '../../../question/nodes/use-labels.js';
import { useStore } from '../../../workspace/context.js';
import { useIsEmbedded } from '../../../workspace/host.js';
import type { Editing } from './use-editing.js';
import './EditBar.css';

interface Props {
  graph: Graph;
  editing: Editing;
  labelOf: Labels;
}

/** Edits by name, for the keyboard and for nodes that are not drawn. A figure has its Undo here. */
export function EditBar({ graph, editing, labelOf }: Props) {
  const id = useId();
  const { history } = useStore();
  const isEmbedded = useIsEmbedded();
  const last = history.undoable.value;
  const { draft, setDraft, usualWeight, problem } = editing;
  const { source, target } = draft;
  const complete = source !== undefined && target !== undefined;

  const end = (side: 'source' | 'target', label: string) => (
    <NodeSearch
      graph={graph}
      label={`Edge ${label.toLowerCase()}`}
      placeholder={label}
      chosen={draft[side] === undefined ? undefined : labelOf(draft[side])}
      onType={() => setDraft({ [side]: undefined })}
      onPick={(node, match: NodeInfo) => {
        labelOf.learn(match);
        setDraft({ [side]: node });
      }}
    />
  );
  // They stay focusable when idle, since each one's own click can make it so.
  const button = (title: string, able: boolean, act: () => void) => (
    <button type="button" class="button" aria-disabled={!able} onClick={() => able && act()}>
      {title}
    </button>
  );
  const commit = (action: EdgeEdit['action']) => () =>
    complete && editing.commit(action, source, target);

  return (
    <fieldset class="edit-bar" aria-label="Edit an edge">
      {end('source', 'From')}
      {end('target', 'To')}
      {usualWeight !== undefined && (
        <div class="field edit-weight">
          <label for={id}>{graph.summary.reading.distances ? 'Length' : 'Weight'}</label>
          <input
            id={id}
            type="number"
            min={0}
            step="any"
            value={draft.weight ?? usualWeight}
            onInput={({ currentTarget }) => setDraft({ weight: currentTarget.value })}
          />
        </div>
      )}
      <div class="edit-actions">
        {button('Add', complete, commit('add'))}
        {button('Cut', complete, commit('cut'))}
        {isEmbedded && button('Undo', last !== undefined, history.undo)}
      </div>
      <p role="status" class={problem ? 'field-error' : 'hint'}>
        {problem ?? ((isEmbedded && last?.description) || 'Edits never change your file.')}
      </p>
    </fieldset>
  );
}
