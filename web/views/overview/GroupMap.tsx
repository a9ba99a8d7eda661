import type { Signal } from '@preact/signals';
import { max, sum } from 'd3-array';
import type { Overview, Ranking } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { formatCount, formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import { Canvas } from '../../answer/picture/Canvas.js';
import { fit } from '../../answer/picture/layout/fit.js';
import {
  at,
  distanceBetween,
  mix,
  polar,
  type Size,
  TURN,
} from '../../answer/picture/layout/geometry.js';
import { Legend, roleKeys } from '../../answer/picture/margins/Legend.js';
import { Glyph } from '../../answer/picture/marks/Glyph.js';
import type { Edge, Mark, Scene } from '../../answer/picture/scene.js';
import { useViewport } from '../../answer/picture/use-viewport.js';
import { nameGroup } from '../../question/attributes/use-attributes.js';
import type { Labels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { groupColour } from './group-paint.js';
import { type Disc, groupLayout, mainFlows } from './layout/groups.js';

interface Props {
  overview: Overview;
  ranking?: Ranking;
  lit: Signal<string | undefined>;
  labelOf: Labels;
}

const MOST_GROUPS = 60;
const FLOWS_EACH = 2;
/** In pixels: a disc this large holds its name. */
const RADIUS_FOR_NAME = 19;
const LETTER_WIDTH = 6.3;

/** The largest groups, then any other that holds the query, each with its index in the overview. */
function place({ groups, flows }: Overview, also: number[]): (Disc & { group: number })[] {
  const shown = [...new Set([...groups.slice(0, MOST_GROUPS).keys(), ...also])];
  const sizes = shown.map((group) => groups[group].size);
  const gap = 0.42 * Math.sqrt(sum(sizes) / sizes.length / Math.PI);
  const among = flows.filter(({ target }) => target < MOST_GROUPS);
  let discs: Disc[] = [];
  for (discs of groupLayout(sizes, among, gap));
  return discs.map((disc, index) => ({ ...disc, group: shown[index] }));
}

function sceneOf(overview: Overview, discs: ReturnType<typeof place>, size: Size, zoom: number) {
  const stretch = size.width > 1.4 * size.height ? 1.25 : 1;
  // Two opposite corners of each disc, which give its centre and its radius once they are fitted.
  const corners = discs.flatMap(({ x, y, radius }) =>
    [-radius, radius].map((side) => ({ x: stretch * x + side, y: y + side })),
  );
  const fitted = fit(corners, size, 8).map(({ x, y }) => ({ x: x * zoom, y: y * zoom }));
  const marks = discs.map(({ group }, index): Mark => {
    const { name, leaders, weight } = overview.groups[group];
    const [from, to] = fitted.slice(2 * index);
    return {
      ...mix(from, to, 0.5),
      node: { node: leaders[0].node, label: name, degree: weight, group },
      role: 'filled',
      radius: Math.max(2.5, distanceBetween(from, to) / Math.sqrt(8)),
      colour: groupColour(overview, group),
    };
  });
  const among = overview.flows.filter(({ target }) => target < MOST_GROUPS);
  const flows = mainFlows(among, FLOWS_EACH);
  const heaviest = max(flows, ({ weight }) => weight) ?? 1;
  // Where many flows are alike, all must be thin.
  const widest = Math.min(9, 1 + (90 * heaviest) / sum(flows, ({ weight }) => weight));
  const edges = flows.map(({ source, target, weight }): Edge => {
    const width = Math.max(0.6, widest * zoom * (weight / heaviest) ** 0.7);
    return { from: marks[source], to: marks[target], stroke: { width, opacity: 0.4 } };
  });
  return { marks, edges } satisfies Scene;
}

/** A graph too large to draw, as its groups. What a search read of each is drawn to the same scale. */
export function GroupMap({ overview, ranking, lit, labelOf }: Props) {
  const store = useStore();
  const viewport = useViewport({ deferred: true });
  const { size, zoom } = viewport;
  const { picture, groups: reached = [] } = ranking?.trace ?? {};
  const queries =
    picture?.nodes.flatMap(({ query, group }) => (query && group !== undefined ? group : [])) ?? [];
  const also = queries.filter((group) => group >= MOST_GROUPS && overview.groups[group]);
  const discs = useMemo(() => place(overview, also), [overview, also.join()]);
  const scene = useMemo(() => size && sceneOf(overview, discs, size, zoom), [discs, size, zoom]);
  const readOf = (group?: number) => reached.find((own) => own.group === group);
  const groupOfNode = new Map(picture?.nodes.map(({ node, group }) => [node, group]));
  const drawn = sum(discs, ({ group }) => overview.groups[group].size);

  function contentOf({ node: { group = 0 }, radius, colour, x, y }: Mark) {
    const { size: nodes, leaders } = overview.groups[group];
    const read = readOf(group);
    // A few nodes of many thousands would be too small to see.
    const radiusOf = (count: number) => Math.max(1.2, radius * Math.sqrt(count / nodes));
    const outer = read ? radiusOf(read.nodes) : 0;
    const results = ranking?.results.filter(({ node }) => groupOfNode.get(node) === group) ?? [];
    const isQuery = queries.includes(group);
    const isNamed = radius >= RADIUS_FOR_NAME;
    const room = Math.floor((1.7 * radius) / LETTER_WIDTH);
    const letters = [...labelOf(leaders[0])];
    const name =
      letters.length > room ? `${letters.slice(0, room - 1).join('')}…` : letters.join('');
    const offset = Math.min(0.7 * radius, Math.max(0.38 * radius, outer + 5, isQuery ? 22 : 0));
    const ring = isQuery ? 14 : 7;
    return (
      <g key={group} data-group={group} transform={`translate(${at({ x, y })})`}>
        {read && <circle class="group-boundary" r={outer} />}
        {read && read.nodes > read.boundary && (
          <circle
            class="group-explored"
            style={{ '--paint': colour }}
            r={radiusOf(read.nodes - read.boundary)}
          />
        )}
        {results.slice(0, 12).map(({ node }, index, shown) => (
          <g
            key={node}
            transform={`translate(${at(polar(ring, TURN * (index / shown.length - 0.25)))})`}
          >
            <Glyph look={{ role: 'result', radius: 3 }} />
          </g>
        ))}
        {isQuery && <Glyph look={{ role: 'query', radius: 6 }} />}
        {isNamed && (
          <text class="group-name" y={-offset}>
            {name}
          </text>
        )}
        {radius >= 1.4 * RADIUS_FOR_NAME && (
          <text class="group-size" y={offset + 8}>
            {radius > 2.2 * RADIUS_FOR_NAME ? plural(nodes, 'node') : formatCount(nodes)}
          </text>
        )}
      </g>
    );
  }

  function noteOn({ node: { group = 0 } }: Mark): string {
    const { size: nodes } = overview.groups[group];
    const read = readOf(group);
    return `${plural(nodes, 'node')}, ${read ? formatShare(read.nodes / nodes) : 'none'} explored`;
  }

  return (
    <Canvas
      {...{ viewport, scene, lit }}
      class="group-map"
      summary={`The ${plural(discs.length, 'largest group')}, and the flows between them. The search reached ${plural(reached.length, 'group')}.`}
      cardOf={(mark) => (
        <p class="picture-card">
          <strong>
            <bdi>{nameGroup(overview.groups[mark.node.group ?? 0].leaders, labelOf)}</bdi>
          </strong>
          <span class="hint">{noteOn(mark)}</span>
        </p>
      )}
      overlay={(marks) => marks.map(contentOf)}
      onPick={(node) => store.ask(askAbout(node))}
    >
      <Legend
        keys={[
          roleKeys.query,
          ['Result', { role: 'result', radius: 3.5 }],
          ['Explored, to scale', { role: 'filled', radius: 5, colour: 'var(--mark)' }],
          ['Boundary', { role: 'hollow', radius: 6 }],
          ['Flow between groups', { width: 4, opacity: 0.4, colour: 'var(--rule)' }],
        ]}
        omitted={sum(overview.groups, (group) => group.size) - drawn}
        guide={['A disc is a group, named for its leader.', 'Choose one to ask from there.']}
      />
    </Canvas>
  );
}
