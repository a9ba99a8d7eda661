import { defaultOf, type Graph, type Picture, type Ranking } from 'nearwalk';
import { isTwoMode } from '../../../wasm/contract/stored/view-names.js';
import { chooseMeasure } from '../../../wasm/contract/stored/view-state.js';
import { describeLeaves } from '../../../wasm/contract/wording/lists.js';
import { Segments } from '../../controls/fields/Segments.js';
import { Conditions } from '../../question/attributes/WhereFields.js';
import { listsOwnKind, withKind } from '../../question/kinds.js';
import { useStore } from '../../workspace/context.js';
import { useShows } from '../../workspace/host.js';
import { EmptyList } from './EmptyList.js';
import './ListNotes.css';

interface Props {
  graph: Graph;
  /** Once its search has ended. */
  ranking?: Ranking;
  /** It knows the nodes' types and degrees. */
  picture?: Picture;
}

/** Above the table: which nodes it may list, and a warning if it is empty or mostly leaves. */
export function ListNotes({ graph, ranking, picture }: Props) {
  const store = useStore();
  const question = store.question.value;
  const { types = [] } = graph.summary;
  const advises = useShows('questions');
  const drawn = new Map(picture?.nodes.map((own) => [own.node, own]));
  const listed = ranking?.results.flatMap(({ node }) => drawn.get(node) ?? []) ?? [];
  const leaves = ranking && advises && describeLeaves(ranking.measure, listed);
  const [query] = drawn.values();
  const isRelated = question.measure === 'affinity';
  const lessNiche =
    isRelated && Number(question.values.novelty ?? defaultOf('novelty', 'affinity')) > 0.25;
  const mend = () =>
    store.ask(
      isRelated
        ? { values: { ...question.values, novelty: 0.25 } }
        : chooseMeasure(question, 'affinity'),
    );

  function listKind(type?: string): void {
    const ownKind = type !== undefined && type === query?.type;
    store.ask(withKind(question, { type, ownKind }));
  }

  return (
    <div class="list-notes">
      {advises && isTwoMode(graph.summary) && (
        <Segments
          label="Kind of node to list"
          value={listsOwnKind(graph, question) ? query?.type : question.type}
          choices={[...types.map((type) => [type, type] as const), [undefined, 'both']]}
          onChange={listKind}
        />
      )}
      <Conditions graph={graph} />
      <EmptyList {...{ graph, question, ranking }} />
      {leaves && (
        <p class="list-warning hint">
          {leaves}{' '}
          {(lessNiche || !isRelated) && (
            <button type="button" class="link" onClick={mend}>
              {isRelated ? 'Favour popular nodes' : 'Ask what is related'}
            </button>
          )}
        </p>
      )}
    </div>
  );
}
