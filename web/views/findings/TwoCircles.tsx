import type { Excerpt, Graph, UnusualLink } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { Canvas } from '../../answer/picture/Canvas.js';
import { useViewport } from '../../answer/picture/use-viewport.js';
import { useLabels, withNames } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { useLookup } from '../../workspace/use-request.js';
import { circlesScene } from './circles-scene.js';

/** Of a hub's neighbours, the picture chooses among so many. */
const MOST_FETCHED = 500;

const CAPTION = 'The link, and the best-connected other neighbours of each end.';

/** An unusual link between the neighbourhoods of its two ends. */
export function TwoCircles({ graph, link }: { graph: Graph; link: UnusualLink }) {
  const store = useStore();
  const ends = [link.source, link.target];
  const { value: sides } = useLookup<Excerpt[]>(graph, ends, (signal) =>
    Promise.all(
      ends.map((around, end) =>
        graph.excerpt({ around, limit: Math.min(link.degrees[end], MOST_FETCHED) + 1, signal }),
      ),
    ),
  );
  const viewport = useViewport({ zoomable: false });
  const { size } = viewport;
  const labelOf = useLabels(graph);
  const scene = useMemo(
    () =>
      size && sides && circlesScene(ends, withNames(sides, labelOf), size, graph.summary.directed),
    [sides, size, labelOf],
  );
  return (
    <Canvas
      {...{ viewport, scene }}
      class="two-circles"
      summary={CAPTION}
      onPick={(node) => store.ask({ ...askAbout(node), view: 'nearest' })}
    >
      <figcaption>{CAPTION} Click a node to ask from there.</figcaption>
    </Canvas>
  );
}
