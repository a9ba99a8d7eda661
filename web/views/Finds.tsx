import type { Signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import type { Rank } from '../../wasm/contract/ranked-list.js';
import { formatRank } from '../../wasm/contract/wording/lists.js';
import { lighting } from '../answer/picture/lighting.js';
import { ResultName } from '../answer/ranking/ResultName.js';
import './Finds.css';

interface Props {
  node: string;
  rank: Rank;
  title: string;
  score: ComponentChildren;
  /** A line under the title. */
  children: ComponentChildren;
  /** For a list that shares the node under the pointer with a picture. */
  lit?: Signal<string | undefined>;
  /** For a list in which one is chosen. */
  pressed?: boolean;
  onPick(): void;
}

/** One item of an `ol.finds`: a result whose title is too long for a table. */
export function Find({ node, rank, title, score, children, lit, pressed, onPick }: Props) {
  return (
    <li data-node={node} data-lit={pressed} {...(lit && lighting(lit, node))}>
      <span class="find-rank">{formatRank(rank)}</span>
      <button type="button" class="find-title" aria-pressed={pressed} onClick={onPick}>
        <ResultName text={title} />
      </button>
      <span class="find-score">{score}</span>
      <p class="hint">{children}</p>
    </li>
  );
}
