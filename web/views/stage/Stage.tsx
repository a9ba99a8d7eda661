import type { ComponentChildren } from 'preact';
import './Stage.css';

interface Props {
  class?: string;
  /** Whether the figure and the table still answer the question before. */
  stale: boolean;
  question: ComponentChildren;
  figure: ComponentChildren;
  table?: ComponentChildren;
  /** It places itself over the figure. */
  card?: ComponentChildren;
}

/** A view's layout: the question over a table, beside a figure. One column when narrow. */
export function Stage({ class: kind = '', stale, question, figure, table, card }: Props) {
  return (
    <div class={`stage ${kind}`} data-stale={stale}>
      <div class="stage-question">{question}</div>
      <div class="stage-figure">{figure}</div>
      <div class="stage-table">{table}</div>
      {card}
    </div>
  );
}
