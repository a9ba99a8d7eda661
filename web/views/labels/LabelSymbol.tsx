import { colourOf, symbolAt } from './symbols.js';

/** Takes the label's place in the list of labels. */
export function LabelSymbol({ index }: { index: number }) {
  return (
    <svg class="label-symbol" viewBox="-9 -9 18 18" aria-hidden="true">
      <path d={symbolAt(index, { x: 0, y: 0 }, 5.5)} style={{ fill: colourOf(index) }} />
    </svg>
  );
}
