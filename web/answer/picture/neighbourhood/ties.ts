/** The edges among the numbered results and the query: the structure of an answer. */
import { max } from 'd3-array';
import { outward } from '../layout/curves.js';
import { distanceBetween } from '../layout/geometry.js';
import type { Edge, Stroke } from '../scene.js';
import type { Drawing } from './marks.js';

/** Where all results are tied to all, each keeps only its strongest. */
const TIES_A_RESULT = 2;
const LEAST_SHARED = 0.15;

export const tieStroke = (colour: string): Stroke => ({ colour, width: 2, opacity: 0.75 });
export const sharedStroke = (colour: string): Stroke => ({
  ...tieStroke(colour),
  dashes: '0.1 5',
});

/** A thicker tie is stronger. A result with none gets a dotted line to the one most like it. */
export function tiesAmongResults({ placed, marks, colour, zoom }: Drawing): Edge[] {
  const { numbered, similarity } = placed;
  const chosen = new Map<number, Edge>();
  const isSparse =
    similarity.flat().filter(({ direct }) => direct > 0).length <= 4 * numbered.length;
  const strongest = max(similarity.flat(), ({ direct }) => direct) ?? 1;
  const dotted = sharedStroke(colour);

  similarity.forEach((row, own) => {
    const others = row.map((alike, other) => ({ ...alike, other })).toSpliced(own, 1);
    const tied = others.filter(({ direct }) => direct > 0).sort((a, b) => b.direct - a.direct);
    const alike = others.filter(({ shared }) => shared > LEAST_SHARED);
    const wanted =
      tied.length > 0
        ? tied.slice(0, isSparse ? undefined : TIES_A_RESULT)
        : alike.sort((a, b) => b.shared - a.shared).slice(0, 1);
    for (const { other, direct } of wanted) {
      const [from, to] = [marks.get(numbered[own]), marks.get(numbered[other])];
      if (!from?.badge || !to?.badge) continue;
      // Across the whole disc, a dotted line would only be clutter.
      if (direct === 0 && distanceBetween(from, to) > zoom * placed.ring) continue;
      const width = 0.6 + 2.4 * Math.sqrt(direct / strongest);
      const stroke = direct > 0 ? { ...tieStroke(colour), width } : dotted;
      const pair = Math.min(own, other) * numbered.length + Math.max(own, other);
      chosen.set(pair, { from, to, stroke, curve: outward });
    }
  });
  return [...chosen.values()];
}
