import { useSignal } from '@preact/signals';
import { defaultNovelty, type Graph, type Recommendations } from 'nearwalk';
import { useMemo, useRef } from 'preact/hooks';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { listNames } from '../../../wasm/contract/wording/names.js';
import { formatCount, formatDuration, plural } from '../../../wasm/contract/wording/numbers.js';
import { useListExport, useRankedList } from '../../answer/ranking/use-ranked-list.js';
import { useAppearance } from '../../answer/use-appearance.js';
import { useQuery } from '../../answer/use-query.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { ParameterField } from '../../question/measure/ParameterField.js';
import { NodeSearch } from '../../question/nodes/NodeSearch.js';
import { withNames } from '../../question/nodes/use-labels.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import { Find } from '../Finds.js';
import { Headline } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { Status } from '../stage/Status.js';
import { Paths } from './Paths.js';
import '../../question/measure/MeasureControls.css';

const PATHS = 8;
const NOVELTIES = [
  ['0', 'Popular ones'],
  [String(defaultNovelty), 'A balance'],
  ['0.7', 'Little-known ones'],
] as const;

/** What does this user not have yet, and why that? */
export function RecommendView({ graph }: { graph: Graph }) {
  const store = useStore();
  const { nodes, values } = store.question.value;
  const [{ novelty }, update] = useViewData('recommend', { novelty: defaultNovelty });
  const options = { k: values.k as number | undefined, novelty, paths: PATHS };
  const query = useQuery<Recommendations>(graph, [nodes[0], options], ({ signal }) =>
    graph.recommend(nodes[0], { ...options, signal }),
  );
  const answer = query.shown?.answer;
  const appearance = useAppearance(graph, answer?.results);
  const { nameOf } = appearance;
  const named = useMemo(() => withNames(answer, nameOf), [answer, nameOf]);
  const list = useRankedList(named, appearance);
  const results = list?.results ?? [];
  const picked = useSignal<string>();
  const chosen = results.find(({ node }) => node === picked.value) ?? results[0];
  const types = graph.summary.types ?? [];
  const user = answer?.user.type ?? types[0];
  const item = types.find((type) => type !== user) ?? 'item';
  const figure = useRef<HTMLDivElement>(null);
  useListExport(query.stale ? undefined : list);

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Headline lead="Next for" nodes={[nodes[0]]} labelOf={nameOf} />
          <NodeSearch
            graph={graph}
            label="Find a node"
            placeholder={`Search by ${types.join(' or ')}`}
            onPick={(node) => store.ask(askAbout(node))}
          />
          <div class="measure-row" data-control="measure">
            <SelectField
              label="Favour"
              value={String(novelty)}
              choices={NOVELTIES}
              onChange={(value) => update({ novelty: Number(value) })}
            />
            <ParameterField name="k" />
          </div>
          <Status query={query} busy="Following the paths…">
            <strong>
              {results.length > 0
                ? `Top ${formatCount(results.length)} that are new to this ${user}.`
                : 'Nothing new lies within three steps.'}
            </strong>{' '}
            From {plural(answer?.owned ?? 0, 'link')} and the {plural(answer?.peers ?? 0, 'peer')}{' '}
            that share them
            {store.showsProof.value && `, in ${formatDuration(query.shown?.milliseconds ?? 0)}`}.
          </Status>
        </>
      }
      figure={
        <div ref={figure}>{chosen && <Paths recommendation={chosen} types={{ user, item }} />}</div>
      }
      table={
        <ol class="finds" aria-label="Recommendations">
          {results.map((result) => (
            <Find
              key={result.node}
              node={result.node}
              rank={result}
              title={result.label}
              score={
                <span title={`Score ${result.score.toPrecision(4)}, as a share of the first`}>
                  {Math.round((100 * result.score) / results[0].score)}%
                </span>
              }
              pressed={result === chosen}
              onPick={() => {
                picked.value = result.node;
                figure.current?.scrollIntoView({ block: 'nearest' });
              }}
            >
              {result === chosen && (
                <bdi>
                  Through {listNames(result.paths.slice(0, 2).map(({ nodes }) => nodes[1].label))}
                </bdi>
              )}
            </Find>
          ))}
        </ol>
      }
    />
  );
}
