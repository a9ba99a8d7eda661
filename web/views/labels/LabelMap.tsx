import type { Signal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import { Canvas } from '../../picture/Canvas.js';
import { type Key, Legend } from '../../picture/margins/Legend.js';
import type { Mark } from '../../picture/scene.js';
import type { PlacedExcerpt } from '../../picture/use-excerpt.js';
import { useViewport } from '../../picture/use-viewport.js';
import { lookOf } from './LabelSymbol.js';
import { type Assignment, labelsScene } from './scene.js';
import type { Marks } from './use-marks.js';

interface Props {
  map?: PlacedExcerpt;
  marks: Marks;
  /** By node. Keep it the same object between draws. */
  assignments: Map<string, Assignment>;
  lit: Signal<string | undefined>;
}

/** More would crowd it, and the list of labels has them all. */
const MOST_IN_LEGEND = 8;

/** The graph, coloured by label. A click marks a node, and a second click takes the mark off. */
export function LabelMap({ map, marks, assignments, lit }: Props) {
  const viewport = useViewport();
  const { size, zoom } = viewport;
  const scene = useMemo(
    () => map && size && labelsScene(map, assignments, size, zoom),
    [map, assignments, size, zoom],
  );
  const { groups, byNode, active } = marks;
  const listed = groups.length <= MOST_IN_LEGEND ? groups : [];

  function noteOn({ node }: Mark): string {
    const { label, score } = assignments.get(node.node) ?? {};
    if (label === undefined) return 'No label';
    const [name] = groups[label];
    return score === undefined ? `Marked ${name}` : `${name}, scoring ${formatShare(score)}`;
  }

  return (
    <Canvas
      {...{ viewport, scene, lit, noteOn }}
      class="label-map"
      summary={`${plural(map?.nodes.length ?? 0, 'node')}, with a colour and a shape for each label. The list of labels counts them.`}
      moving={!map?.settled}
      onPick={(node) => marks.mark(node, byNode.get(node) === active ? undefined : active)}
    >
      <Legend
        keys={[
          ...listed.map(([name], index): Key => [name, lookOf(index)]),
          ['Marked', { role: 'outlined', radius: 6 }],
          ['No label', { role: 'hollow', radius: 4 }],
        ]}
        omitted={map?.omitted}
        guide={[`Click a node to mark it as ${groups[active][0]}.`]}
      />
    </Canvas>
  );
}
