import type { ComponentChildren } from 'preact';
import './Stage.css';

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
    <div class="stage" data-stale={stale}>
      <div class="stage-question">{question}</div>
      <div class="stage-figure">{figure}</div>
      <div class="stage-table">{table}</div>
    </div>
  );
}
