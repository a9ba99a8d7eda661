import type { RankingRound, Trace } from 'nearwalk';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { formatRank } from '../../../wasm/contract/wording/lists.js';
import { formatCount, plural } from '../../../wasm/contract/wording/numbers.js';
import { useStore } from '../../workspace/context.js';
import { Canvas, type CanvasProps } from './Canvas.js';
import { type Key, Legend, roleKeys } from './margins/Legend.js';
import { HopTable } from './neighbourhood/HopTable.js';
import { type Appearance, marksAt } from './neighbourhood/marks.js';
import { neighbourhoodScene, pathsScene, type Share, sharesScene } from './neighbourhood/scenes.js';
import { sharedStroke, tieStroke } from './neighbourhood/ties.js';
import { useRadialLayout } from './neighbourhood/use-radial-layout.js';
import type { Mark, Role } from './scene.js';
import { useViewport } from './use-viewport.js';
import './neighbourhood/Neighbourhood.css';

type ForCanvas = Pick<
  CanvasProps,
  'lit' | 'selected' | 'onPick' | 'onClear' | 'underlay' | 'tools'
>;

/** Keep its `Appearance` the same between draws, as with `useMemo`. */
interface Props extends ForCanvas, Appearance {
  trace: Trace<RankingRound>;
  /** Positions come from the last round; this one decides what is shown, and in which role. */
  round: number;
  directed: boolean;
  /** Tells the user what `onPick` does. */
  guide?: string;
  /** Whether the query's own nodes can be clicked too. */
  pickQuery?: boolean;
  /** Whether the search is still under way. */
  early?: boolean;
  /** Of the selected node's score. */
  shares?: Share[];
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
  const { trace, round, directed, early, guide = 'Click one to ask from there.', ...more } = props;
  const { pickQuery, paint, nameOf, ranks: newRanks, shares, onPickEdge, ...forCanvas } = more;
  const { showsProof } = useStore();
  const viewport = useViewport();
  const { size, zoom } = viewport;
  const placed = useRadialLayout(trace, { directed, early }, size);
  // For a moment the layout is still that of the trace before.
  const { rounds, shape } = placed?.trace ?? trace;
  const last = useRef({ round, ranks: newRanks });
  if (rounds === trace.rounds) last.current = { round, ranks: newRanks };
  const { ranks } = last.current;
  const drawnRound = Math.min(last.current.round, rounds.length - 1);
  useLayoutEffect(viewport.reset, [trace.picture.nodes[0]?.node]);

  // Beside other colours, the accent would read as one of them.
  const colour = paint ? 'var(--ink-soft)' : 'var(--accent)';
  const drawing = useMemo(
    () =>
      placed &&
      size && {
        placed,
        size,
        zoom,
        colour,
        ...marksAt(placed, drawnRound, zoom, { nameOf, paint, ranks }),
      },
    [placed, drawnRound, zoom, paint, nameOf, ranks],
  );
  const scene = useMemo(() => drawing && neighbourhoodScene(drawing), [drawing]);
  const { explored, results } = rounds[drawnRound] ?? { explored: { nodes: 0, boundary: 0 } };
  const drawn = scene?.marks.filter(({ role }) => role !== 'link').length ?? Infinity;

  function rankOf({ node: { node } }: Mark): string {
    const rank = ranks?.get(node);
    return rank ? formatRank(rank) : `${results.findIndex((own) => own.node === node) + 1}`;
  }

  function highlight(mark: Mark) {
    if (!drawing || mark.role === 'query') return undefined;
    const isExplained = shares?.length && mark.node.node === props.selected;
    return isExplained ? sharesScene(drawing, mark, shares) : pathsScene(drawing, mark);
  }

  const ties = scene?.edges.filter(({ curve }) => curve) ?? [];
  const offered: [Key, boolean][] = [
    [roleKeys.query, true],
    [['Result', { ...roleKeys.result[1], colour }], true],
    [['Direct edge', tieStroke(colour)], ties.some(({ stroke }) => !stroke.dashes)],
    [['Shared neighbours', sharedStroke(colour)], ties.some(({ stroke }) => stroke.dashes)],
    [roleKeys.explored, true],
    [roleKeys.boundary, explored.boundary > 0],
  ];
  const keys = offered.flatMap(([key, isUsed]) => (isUsed ? [key] : []));

  return (
    <Canvas
      {...{ viewport, scene, ...forCanvas }}
      class="neighbourhood"
      summary={`The ${plural(explored.nodes, 'node')} explored around the query, ${formatCount(explored.boundary)} of them on the boundary. The table lists the closest.`}
      moving={placed?.moving}
      outdated={placed?.trace !== trace}
      noteOn={(mark) => NOTES[mark.role] ?? `Rank ${rankOf(mark)}`}
      highlight={onPickEdge ? undefined : highlight}
      canPick={({ role }) => pickQuery || role !== 'query'}
      onPickEdge={onPickEdge && (({ from, to }) => onPickEdge(from.node.node, to.node.node))}
    >
      <Legend
        {...{ keys, paint }}
        omitted={explored.nodes - drawn}
        guide={['Closer nodes sit nearer.', ...guide.split(/(?<=\.) /)]}
      >
        {showsProof.value && <HopTable shape={shape} outdated={round < trace.rounds.length - 1} />}
      </Legend>
    </Canvas>
  );
}
