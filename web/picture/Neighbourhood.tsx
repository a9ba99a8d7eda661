import type { RankingRound, Trace } from 'nearwalk';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { formatCount, plural } from '../../wasm/contract/wording/numbers.js';
import { Canvas, type CanvasProps } from './Canvas.js';
import { colourKeys, Legend, roleKeys } from './margins/Legend.js';
import { HopTable } from './neighbourhood/HopTable.js';
import { marksAt } from './neighbourhood/marks.js';
import { neighbourhoodScene, pathsScene } from './neighbourhood/scenes.js';
import { useRadialLayout } from './neighbourhood/use-radial-layout.js';
import type { Mark, Paint, Role } from './scene.js';
import { useViewport } from './use-viewport.js';
import './neighbourhood/Neighbourhood.css';

interface Props extends Pick<CanvasProps, 'lit' | 'onPick' | 'overlay' | 'tools'> {
  trace: Trace<RankingRound>;
  /** Positions come from the last round; this one decides what is shown, and in which role. */
  round: number;
  directed: boolean;
  /** Tells the user what `onPick` does. */
  guide?: string;
  /** Whether the query's own nodes can be clicked too. */
  pickQuery?: boolean;
  /** Keep it the same object between draws, as with `useMemo`. */
  paint?: Paint;
  /** Given while edges can be clicked. Pointing at a node then leaves the rest undimmed. */
  onPickEdge?(inner: string, outer: string): void;
}

const NOTES: Partial<Record<Role, string>> = {
  query: 'The query',
  explored: 'Explored',
  boundary: 'On the boundary',
  link: 'Not explored',
};

/** The explored neighbourhood of a query, its boundary and its ranked results. */
export function Neighbourhood(props: Props) {
  const { trace, round, directed, guide = 'Click one to ask from there.', ...more } = props;
  const { pickQuery, paint, onPickEdge, ...forCanvas } = more;
  const viewport = useViewport();
  const { size, zoom } = viewport;
  const placed = useRadialLayout(trace, directed, size);
  // For a moment the layout is still that of the trace before.
  const { rounds, shape } = placed?.trace ?? trace;
  const lastRound = useRef(round);
  if (rounds === trace.rounds) lastRound.current = round;
  const drawnRound = Math.min(lastRound.current, rounds.length - 1);
  useLayoutEffect(viewport.reset, [trace.picture.nodes[0]?.node]);

  const drawing = useMemo(
    () => placed && size && { placed, size, zoom, marks: marksAt(placed, drawnRound, zoom, paint) },
    [placed, drawnRound, zoom, paint],
  );
  const scene = useMemo(() => drawing && neighbourhoodScene(drawing), [drawing]);
  const { explored, results } = rounds[drawnRound] ?? { explored: { nodes: 0, boundary: 0 } };
  const drawn = scene?.marks.filter(({ role }) => role !== 'link').length ?? Infinity;
  const rankOf = (mark: Mark) => results.findIndex(({ node }) => node === mark.node.node) + 1;

  return (
    <Canvas
      {...{ viewport, scene, ...forCanvas }}
      class="neighbourhood"
      summary={`The ${plural(explored.nodes, 'node')} explored around the query, ${formatCount(explored.boundary)} of them on the boundary. The table lists the closest.`}
      moving={placed?.moving}
      outdated={placed?.trace !== trace}
      noteOn={(mark) => NOTES[mark.role] ?? `Rank ${rankOf(mark)}`}
      highlight={drawing && !onPickEdge ? ({ node }) => pathsScene(drawing, node.node) : undefined}
      canPick={({ role }) => pickQuery || role !== 'query'}
      onPickEdge={onPickEdge && (({ from, to }) => onPickEdge(from.node.node, to.node.node))}
    >
      <Legend
        keys={[...Object.values(roleKeys), ...colourKeys(paint?.legend)]}
        omitted={explored.nodes - drawn}
        guide={['Closer nodes sit nearer.', ...guide.split(/(?<=\.) /)]}
      >
        <HopTable shape={shape} outdated={round < trace.rounds.length - 1} />
      </Legend>
    </Canvas>
  );
}
