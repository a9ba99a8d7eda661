import type { Signal } from '@preact/signals';
import type { SearchAnswer } from 'nearwalk';
import type { RankedList } from '../../../wasm/contract/ranked-list.js';
import { scoreFormat } from '../../../wasm/contract/wording/scores.js';
import { Find } from '../Finds.js';

interface Props {
  list: RankedList<SearchAnswer>;
  lit: Signal<string | undefined>;
  onPick(node: string): void;
}

export function Papers({ list: { results }, lit, onPick }: Props) {
  const write = scoreFormat(results.map(({ score }) => score));
  return (
    <ol class="finds" aria-label="Papers">
      {results.map(({ node, label, score, authors, matches, rank, tied }) => (
        <Find
          key={node}
          node={node}
          rank={{ rank, tied }}
          title={label}
          score={write(score)}
          lit={lit}
          onPick={() => onPick(node)}
        >
          <mark>{matches.join(', ') || 'Related'}</mark>
          {authors.length > 0 && ' · '}
          <bdi>{authors.join(authors.some((name) => name.includes(',')) ? '; ' : ', ')}</bdi>
        </Find>
      ))}
    </ol>
  );
}
