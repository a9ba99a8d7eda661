import type { Ranking } from 'nearwalk';
import { useRef } from 'preact/hooks';
import { rankedList } from '../../../wasm/contract/ranked-list.js';
import type { Query } from '../../answer/use-query.js';
import { useStore } from '../../workspace/context.js';

type Ranks = ReadonlyMap<string, number>;

/** The ranks that this question had before the latest edit, if it was asked then too. */
export function useRanksBefore(query: Query<Ranking>, question: unknown): Ranks | undefined {
  const { edits } = useStore().revision.value;
  const revision = JSON.stringify(edits);
  const key = JSON.stringify(question);
  const last = useRef<{ key: string; revision: string; ranks: Ranks; before?: Ranks }>(undefined);
  const settled = !query.stale && query.shown?.milliseconds !== undefined && query.shown.answer;

  if (settled && (last.current?.key !== key || last.current.revision !== revision)) {
    const ranks = new Map(rankedList(settled).results.map(({ node, rank }) => [node, rank]));
    const before = last.current?.key === key ? last.current.ranks : undefined;
    last.current = { key, revision, ranks, before };
  }
  return settled && edits.length > 0 ? last.current?.before : undefined;
}
