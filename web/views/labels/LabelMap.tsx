import type { Signal } from '@preact/signals';
import { sort } from 'd3-array';
import { useMemo } from 'preact/hooks';
import { formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import { type Key, Legend } from '../../answer/picture/margins/Legend.js';
import { colourOf } from '../../answer/picture/marks/symbols.js';
import type { Mark } from '../../answer/picture/scene.js';
import type { PlacedExcerpt } from '../../answer/picture/use-excerpt.js';
import { useLabels } from '../../question/nodes/use-labels.js';
import { WholeGraph } from '../map/WholeGraph.js';
import { lookOf } from './LabelSymbol.js';
import type { Marks } from './use-marks.js';

/** A node's label, by its place in the list. One that the user marked has no score. */
export interface Assignment {
  label: number;
  score?: number;
}

interface Props {
  map: PlacedExcerpt;
  marks: Marks;
  /** By node. Keep it the same object between draws. */
  assignments: Map<string, Assignment>;
  lit: Signal<string | undefined>;
}

/** More would crowd it, and the list of labels has them all. */
const MOST_IN_LEGEND = 8;
const FEW_MARKED = 20;
const FEW_NODES = 40;
const HUBS_NAMED = 12;

/** The map, coloured by label. A click marks a node, and a second click takes the mark off. */
export function LabelMap({ map, marks, assignments, lit }: Props) {
  const { groups, byNode, active } = marks;
  const labelOf = useLabels(map.graph);
  const listed = groups.length <= MOST_IN_LEGEND ? groups : [];

  const markOf = useMemo(() => {
    const hubs = sort(map.nodes, ({ degree }) => -degree);
    const places = new Map(hubs.map(({ node }, place) => [node, place]));
    return (index: number, spacing: number, zoom: number): Omit<Mark, 'node' | 'x' | 'y'> => {
      const { node } = map.nodes[index];
      const text = labelOf(map.nodes[index]);
      const { label, score } = assignments.get(node) ?? {};
      const radius = Math.min(8, Math.max(1.6, 0.3 * spacing));
      const isHub = (places.get(node) ?? 0) < HUBS_NAMED * zoom ** 2 && !/^\d+$/.test(text);
      const name = map.nodes.length <= FEW_NODES || isHub ? { text } : undefined;
      if (label === undefined) return { role: 'hollow', radius, label: name };
      const look = { symbol: label, colour: colourOf(label) };
      if (score !== undefined) return { ...look, role: 'filled', radius, label: name };
      const strong = byNode.size <= FEW_MARKED ? { text, strong: true } : undefined;
      return { ...look, role: 'outlined', radius: 1.4 * radius + 1.5, label: strong };
    };
  }, [map, assignments, labelOf]);

  function noteOn({ node }: Mark): string {
    const { label, score } = assignments.get(node.node) ?? {};
    if (label === undefined) return 'No label';
    const [name] = groups[label];
    return score === undefined ? `Marked ${name}` : `${name}, scoring ${formatShare(score)}`;
  }

  return (
    <WholeGraph
      {...{ markOf, lit, noteOn }}
      whole={map}
      margin={26}
      zoomable
      summary={`${plural(map.nodes.length, 'node')}, with a colour and a shape for each label. The list of labels counts them.`}
      onPick={(node) => marks.mark(node, byNode.get(node) === active ? undefined : active)}
    >
      <Legend
        keys={[
          ...listed.map(([name], index): Key => [name, lookOf(index)]),
          ['Marked', { role: 'outlined', radius: 6 }],
          ['No label', { role: 'hollow', radius: 4 }],
        ]}
        omitted={map.omitted}
        guide={[`Choose a node to mark it as ${groups[active][0]}.`]}
      />
    </WholeGraph>
  );
}
