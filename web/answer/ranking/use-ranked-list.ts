/** The ranked list of the view on show, for its table, its picture and its exports. */
import { type Named, type Trace, toCsv, toRows } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { type Listing, type RankedList, rankedList } from '../../../wasm/contract/ranked-list.js';
import { useStore } from '../../workspace/context.js';
import { type Results, useListed } from '../../workspace/on-show.js';
import type { NodeAppearance } from '../use-appearance.js';

/** The answer as it stood after a round of its trace. Only the last is settled. */
export function atRound<Answer extends object>(
  answer: Answer & { trace?: Trace<object> },
  round = Infinity,
): Answer {
  const rounds = answer.trace?.rounds ?? [];
  const isEarlier = round >= 0 && round < rounds.length - 1;
  return isEarlier ? { ...answer, ...rounds[round], converged: false } : answer;
}

/** Ranked, named and coloured. It stays the same object while nothing changes. */
export function useRankedList<Answer extends Listing & { results: Named[] }>(
  answer: Answer | undefined,
  { nameOf, paint, columns }: NodeAppearance,
  round?: number,
): RankedList<Answer> | undefined {
  function appearanceOf(result: Named) {
    const cells = columns.map(({ name, cellOf }) => [name, cellOf(result.node)]);
    return {
      label: nameOf(result),
      colour: paint?.colourOf({ ...result, degree: 0 }),
      ...(cells.length > 0 && { attributes: Object.fromEntries(cells) }),
    };
  }
  return useMemo(
    () => answer && rankedList(atRound(answer, round), appearanceOf),
    [answer, round, nameOf, paint, columns],
  );
}

type Exported = NonNullable<Results['list']>;

/** A colour is a variable of the page's, which means nothing in a file. */
function asJson(list: Exported): object {
  const results = list.results.map((result) => ({ ...result, colour: undefined }));
  return { ...list, results, trace: undefined };
}

/** Offers lists for export as they are shown: as CSV, as JSON, and a single one beside its picture. */
export function useListExport(...given: (Exported | undefined)[]): void {
  const lists = given.filter((list) => list !== undefined);
  const csv = () => toCsv(lists.flatMap(toRows));
  const results =
    given.length > 1
      ? { csv, json: lists.map(asJson) }
      : { csv, json: lists[0] && asJson(lists[0]), list: lists[0] };
  useListed(useStore().onShow.results, lists.length > 0 ? results : undefined);
}
