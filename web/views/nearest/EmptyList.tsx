import type { Graph, Ranking } from 'nearwalk';
import { listOptionsOf, type Question, queryOf } from '../../../wasm/contract/stored/view-state.js';
import { listNames } from '../../../wasm/contract/wording/names.js';
import { withCondition } from '../../question/attributes/conditions.js';
import { kindToList, listsOwnKind, withKind } from '../../question/kinds.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';
import './ListNotes.css';

interface Filter {
  title: string;
  lift(question: Question): Question;
}

function filtersOf(graph: Graph, question: Question): Filter[] {
  const { excludeNeighbors, type, where, values } = question;
  const filters: (Filter | false)[] = [
    excludeNeighbors && {
      title: '“Suggest new links”',
      lift: (own) => ({ ...own, excludeNeighbors: false }),
    },
    values.within !== undefined && {
      title: `“Within ${values.within}”`,
      lift: ({ values: { within: _, ...values }, ...own }) => ({ ...own, values }),
    },
    (type !== undefined || listsOwnKind(graph, question)) && {
      title: 'the choice of one kind of node',
      lift: (own) => ({ ...own, ...withKind(own, {}) }),
    },
    ...Object.keys(where).map((name) => ({
      title: `the filter on “${name}”`,
      lift: (own: Question) => ({ ...own, where: withCondition(own.where, name) }),
    })),
  ];
  return filters.filter((filter) => filter !== false);
}

const without = (filters: Filter[], question: Question): Question =>
  filters.reduce((rest, { lift }) => lift(rest), question);

/** The filters that must go for the list to have a node. None if no node is in reach at all. */
async function findCauses(graph: Graph, question: Question, signal: AbortSignal) {
  async function hasResults(lifted: Filter[]): Promise<boolean> {
    const rest = without(lifted, question);
    const options = { ...listOptionsOf(rest), type: await kindToList(graph, rest), k: 1, signal };
    return (await graph.nearest(queryOf(rest), options)).results.length > 0;
  }
  let causes = filtersOf(graph, question);
  if (causes.length === 0 || !(await hasResults(causes))) return [];
  for (const filter of causes.toReversed()) {
    const others = causes.filter((other) => other !== filter);
    if (others.length > 0 && (await hasResults(others))) causes = others;
  }
  return causes;
}

interface Props {
  graph: Graph;
  question: Question;
  /** Its answer, once the search has ended. */
  ranking?: Ranking;
}

/** Says which filters emptied a list, and offers to lift them. */
export function EmptyList({ graph, question, ranking }: Props) {
  const store = useStore();
  const key = ranking?.results.length === 0 && question;
  const causes = useLookup(graph, key, (signal) => findCauses(graph, question, signal)).value;
  if (!key || !causes?.length) return null;
  return (
    <p class="list-warning hint" role="status">
      Every node in reach is left out by <bdi>{listNames(causes.map(({ title }) => title))}</bdi>.{' '}
      <button
        type="button"
        class="link"
        onClick={() => store.ask(without(causes, store.question.peek()))}
      >
        {causes.length > 1 ? 'Lift these filters' : 'Lift this filter'}
      </button>
    </p>
  );
}
