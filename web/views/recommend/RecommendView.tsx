import { useSignal } from '@preact/signals';
import { least } from 'd3-array';
import {
  defaultNovelty,
  type Graph,
  type Named,
  type Recommendation,
  type Recommendations,
  toCsv,
  toRows,
} from 'nearwalk';
import { useRef } from 'preact/hooks';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { formatCount, formatDuration, plural } from '../../../wasm/contract/wording/numbers.js';
import { useQuery } from '../../answer/use-query.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { ParameterField } from '../../question/measure/ParameterField.js';
import { NodeSearch } from '../../question/nodes/NodeSearch.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import { useListed } from '../../workspace/on-show.js';
import { Find } from '../Finds.js';
import { Headline } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { Status } from '../stage/Status.js';
import { Paths } from './Paths.js';
import '../../question/measure/MeasureControls.css';

const PATHS = 8;
/** The items of a first user. */
const EASY_TO_FOLLOW = 25;
const NOVELTIES = [
  ['0', 'Popular ones'],
  [String(defaultNovelty), 'A balance'],
  ['0.7', 'Little-known ones'],
] as const;

/** "movie:296" reads better as "movie 296". */
function nameOf({ node, label }: Named): string {
  return label === node ? node.replace(':', ' ') : label;
}

function because({ paths }: Recommendation): string {
  return `Through ${paths
    .slice(0, 2)
    .map(({ nodes }) => nameOf(nodes[1]))
    .join(' and ')}`;
}

/** The page's first node may be an item, so the view starts from a user near it. */
async function firstUser(graph: Graph, node: string, signal: AbortSignal): Promise<string> {
  const { start, types = [] } = graph.summary;
  if (node !== start) return node;
  const { nodes } = await graph.excerpt({ around: node, limit: 40, signal });
  const users = nodes.filter(({ type }) => type === types[0]);
  if (users.some((user) => user.node === node)) return node;
  return least(users, ({ degree }) => Math.abs(degree - EASY_TO_FOLLOW))?.node ?? node;
}

/** What does this user not have yet, and why that? */
export function RecommendView({ graph }: { graph: Graph }) {
  const store = useStore();
  const { nodes, values } = store.question.value;
  const [{ novelty }, update] = useViewData('recommend', { novelty: defaultNovelty });
  const options = { k: values.k as number | undefined, novelty, paths: PATHS };
  const query = useQuery<Recommendations>(graph, [nodes[0], options], async ({ signal }) =>
    graph.recommend(await firstUser(graph, nodes[0], signal), { ...options, signal }),
  );
  const answer = query.shown?.answer;
  const results = answer?.results ?? [];
  const picked = useSignal<string>();
  const chosen = results.find(({ node }) => node === picked.value) ?? results[0];
  const types = graph.summary.types ?? [];
  const user = answer?.user.type ?? types[0];
  const item = types.find((type) => type !== user) ?? 'item';
  const figure = useRef<HTMLDivElement>(null);
  const current = query.stale ? undefined : answer;
  useListed(store.onShow.results, current && { csv: () => toCsv(toRows(current)), json: current });

  return (
    <Stage
      stale={query.stale}
      question={
        <>
          <Headline lead="Next for" nodes={[answer ? nameOf(answer.user) : '…']} />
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
            that share them, in {formatDuration(query.shown?.milliseconds ?? 0)}.
          </Status>
        </>
      }
      figure={
        <div ref={figure}>
          {chosen && (
            <Paths
              recommendation={chosen}
              rank={results.indexOf(chosen) + 1}
              types={{ user, item }}
              nameOf={nameOf}
            />
          )}
        </div>
      }
      table={
        <ol class="finds" aria-label="Recommendations">
          {results.map((result, index) => (
            <Find
              key={result.node}
              node={result.node}
              rank={index + 1}
              title={nameOf(result)}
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
              <bdi>{because(result)}</bdi>
            </Find>
          ))}
        </ol>
      }
    />
  );
}
