import type { ComponentChildren } from 'preact';
import './nearest/NearestView.css';

interface Props {
  /** Whether the figure and the table still answer the question before. */
  stale: boolean;
  question: ComponentChildren;
  figure: ComponentChildren;
  table?: ComponentChildren;
}

/** A view's layout: the question over a table, beside a figure. One column when narrow. */
export function Stage({ stale, question, figure, table }: Props) {
  return (
    <div class="nearest" data-stale={stale}>
      <div class="nearest-question">{question}</div>
      <div class="nearest-figure">{figure}</div>
      <div class="nearest-table">{table}</div>
    </div>
  );
}
