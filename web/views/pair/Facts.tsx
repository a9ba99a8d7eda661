import { type Graph, measures } from 'nearwalk';
import { rankedList } from '../../../wasm/contract/ranked-list.js';
import { methodOf, optionsOf } from '../../../wasm/contract/stored/view-state.js';
import { formatRank, precisionToShow } from '../../../wasm/contract/wording/lists.js';
import { formatCount } from '../../../wasm/contract/wording/numbers.js';
import { describeExplanation, qualifyHops } from '../../../wasm/contract/wording/reasons.js';
import { useExplanation } from '../../answer/use-explanation.js';
import { listsOwnKind } from '../../question/kinds.js';
import { type Labels, withNames } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';
import './Facts.css';

/** A rank is looked for this far down a list. */
const DEEPEST_RANK = 100;
const MOST_SHARED_NAMES = 4;

/** The rank of a node in the list of some others. If Nearest lists one kind, among its own kind. */
function useRank(graph: Graph, query: string[], node: string, isWanted: boolean) {
  const question = { ...useStore().question.value, method: undefined };
  const precision = precisionToShow(methodOf(question, 'ranking'));
  const options = { ...optionsOf(question, 'ranking'), tolerance: undefined, precision };
  const byKind = question.type !== undefined || listsOwnKind(graph, question);
  const key = isWanted && [query, node, options, byKind];
  const { value, error } = useLookup(graph, key, async (signal) => {
    const [own] = await graph.describe(node);
    const type = byKind ? own.type : undefined;
    const ranking = await graph.nearest(query, { ...options, k: DEEPEST_RANK, type, signal });
    const rank = rankedList(ranking).results.find((result) => result.node === own.node);
    if (rank)
      return `${ranking.converged && ranking.guarantee !== 'none' ? '' : '≈'}${formatRank(rank)}`;
    return ranking.results.length < DEEPEST_RANK ? 'none' : `over ${DEEPEST_RANK}`;
  });
  return error ? 'none' : value;
}

interface Props {
  graph: Graph;
  target: string;
  labelOf: Labels;
  /** Whether the pair's own score is in. The slower ranks wait for it. */
  isScored: boolean;
}

/** What a person can judge of a pair without knowing any measure's scale. */
export function Facts({ graph, target, labelOf, isScored }: Props) {
  const question = useStore().question.value;
  const explanation = useExplanation(graph, question, target).value;
  const from = explanation?.from.node ?? question.nodes[0];
  const hasRanks = measures[question.measure].ranking.length > 0;
  const there = useRank(graph, [from], target, hasRanks && isScored);
  const back = useRank(graph, [target], from, hasRanks && isScored);
  const { hops, shared = [] } = explanation ?? {};
  const [a, b] = [labelOf(from), labelOf(target)];
  const names = shared.slice(0, MOST_SHARED_NAMES).map((named) => labelOf(named));

  const facts = [
    [
      `hops ${(explanation && qualifyHops(explanation)) ?? 'apart'}`,
      hops === undefined ? hops : hops < Infinity ? formatCount(hops) : 'no path',
    ],
    ['shared neighbours', explanation && formatCount(shared.length)],
    [`rank of ${b} for ${a}`, there],
    [`rank of ${a} for ${b}`, back],
  ];
  return (
    <div class="facts">
      <dl>
        {facts.slice(0, hasRanks ? 4 : 2).map(([title, value], place) => (
          <div key={place}>
            <dt class="hint">
              {value === '1' ? title?.replace(/^(hop|shared neighbour)s/, '$1') : title}
            </dt>
            <dd>{value ?? '…'}</dd>
          </div>
        ))}
      </dl>
      <p>
        {explanation && question.nodes.length > 1 && `Seen from ${a}. `}
        {explanation && describeExplanation(withNames(explanation, labelOf), graph.summary)}{' '}
        {explanation && explanation.via.length > 0 && shared.length > 0 && (
          <span class="hint">
            Shared: {names.join(', ')}
            {shared.length > names.length &&
              ` and ${formatCount(shared.length - names.length)} more`}
            .
          </span>
        )}
      </p>
    </div>
  );
}
