/** The ranked list of the view on show, for its table, its picture and its exports. */
import { type Named, type Ranking, type Recommendations, toCsv, toRows } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { type Listing, type RankedList, rankedList } from '../../../wasm/contract/ranked-list.js';
import { useStore } from '../../workspace/context.js';
import { useListed } from '../../workspace/on-show.js';
import type { NodeAppearance } from '../use-appearance.js';

/** The answer as it stood after a round of its trace. Only the last is settled. */
function atRound<Answer extends Listing & Pick<Ranking, 'trace'>>(answer: Answer, round: number) {
  const rounds = answer.trace?.rounds ?? [];
  const isEarlier = round >= 0 && round < rounds.length - 1;
  return isEarlier ? { ...answer, ...rounds[round], converged: false } : answer;
}

/** Ranked, named and coloured. It stays the same object while nothing changes. */
export function useRankedList<Answer extends Listing & { results: Named[] }>(
  answer: Answer | undefined,
  { nameOf, paint, columns }: NodeAppearance,
  round = Infinity,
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

/** Offers a list for export as it is shown: as CSV, as JSON, and beside the view's picture. */
export function useListExport(list?: RankedList | RankedList<Recommendations>): void {
  // A colour is a variable of the page's, which means nothing in a file.
  const results = list?.results.map((result) => ({ ...result, colour: undefined }));
  const json = { ...list, results, trace: undefined };
  useListed(useStore().onShow.results, list && { list, json, csv: () => toCsv(toRows(list)) });
}
