import { Glyph } from '../../answer/picture/marks/Glyph.js';
import { colourOf } from '../../answer/picture/marks/symbols.js';
import type { Look } from '../../answer/picture/scene.js';

/** Takes the label's place in the list of labels. */
export function lookOf(index: number): Look {
  return { role: 'filled', radius: 5.5, symbol: index, colour: colourOf(index) };
}

export function LabelSymbol({ index }: { index: number }) {
  return (
    <svg class="label-symbol" viewBox="-9 -9 18 18" aria-hidden="true">
      <Glyph look={lookOf(index)} />
    </svg>
  );
}
