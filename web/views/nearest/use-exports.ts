import { type Ranking, toCsv, toRows } from 'nearwalk';
import type { NodeAppearance } from '../../answer/use-appearance.js';
import { useStore } from '../../workspace/context.js';
import { type Results, useListed } from '../../workspace/on-show.js';

function resultsOf(
  { trace: _, ...ranking }: Ranking,
  { nameOf, columns }: NodeAppearance,
): Results {
  const results = ranking.results.map((result) => {
    const cells = columns.map(({ name, cellOf }) => [name, cellOf(result.node)]);
    const attributes = columns.length > 0 && { attributes: Object.fromEntries(cells) };
    return { ...result, label: nameOf(result), ...attributes };
  });
  const json = { ...ranking, results };
  return { json, csv: () => toCsv(toRows(json)) };
}

/** Offers the table for export as it is shown: with its names and its columns. */
export function useExports(ranking: Ranking | undefined, appearance: NodeAppearance): void {
  useListed(useStore().onShow.results, ranking && resultsOf(ranking, appearance));
}
