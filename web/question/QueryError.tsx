import { NearwalkError } from 'nearwalk';
import { Notice } from '../controls/Notice.js';
import { useStore } from '../state/context.js';

/** Why a question has no answer, with the near names of an unknown node as buttons. */
export function QueryError({ error }: { error: Error }) {
  const store = useStore();
  const suggestions = error instanceof NearwalkError ? error.suggestions : undefined;
  return (
    <Notice title="This question has no answer." message={error.message}>
      {suggestions?.map((node) => (
        <button
          key={node}
          type="button"
          class="link"
          onClick={() => store.update({ nodes: [node] })}
        >
          {node}
        </button>
      ))}
    </Notice>
  );
}
