import type { ComponentChildren } from 'preact';
import './Finds.css';

interface Props {
  node: string;
  rank: number;
  title: string;
  score: ComponentChildren;
  /** A line under the title. */
  children: ComponentChildren;
  lit: boolean;
  /** For a list in which one is chosen. */
  pressed?: boolean;
  onLight?(on: boolean): void;
  onPick(): void;
}

/** One item of an `ol.finds`: a result whose title is too long for a table. */
export function Find({ node, rank, title, score, children, lit, pressed, onLight, onPick }: Props) {
  const [light, dim] = [() => onLight?.(true), () => onLight?.(false)];
  return (
    <li data-node={node} data-lit={lit} onPointerEnter={light} onPointerLeave={dim}>
      <span class="find-rank">{rank}</span>
      <button
        type="button"
        class="find-title"
        aria-pressed={pressed}
        onClick={onPick}
        onFocus={light}
        onBlur={dim}
      >
        <bdi>{title}</bdi>
      </button>
      <span class="find-score">{score}</span>
      <p class="hint">{children}</p>
    </li>
  );
}
