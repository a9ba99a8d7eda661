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

/** The parts of an answer that take clicks. Controls beside them keep working, and keep the focus. */
const RESULTS = '[data-node], .picture-figure';

function stopClickOnResult(event: MouseEvent): void {
  if ((event.target as Element).closest(RESULTS)) event.stopPropagation();
}

/** A view's layout: the question over a table, beside a figure. One column when narrow. */
export function Stage({ class: kind = '', stale, question, figure, table, card }: Props) {
  return (
    <div
      class={`stage ${kind}`}
      data-stale={stale}
      onClickCapture={stale ? stopClickOnResult : undefined}
    >
      <div class="stage-question">{question}</div>
      <div class="stage-figure">{figure}</div>
      <div class="stage-table">{table}</div>
      {card}
    </div>
  );
}
