import type { Signal } from '@preact/signals';
import { max } from 'd3-array';
import { format } from 'd3-format';
import { measures, type PairScore, type Ranking } from 'nearwalk';
import { useCallback } from 'preact/hooks';
import type { RankedList } from '../../../wasm/contract/ranked-list.js';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import { formatRank } from '../../../wasm/contract/wording/lists.js';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { at } from '../../answer/picture/layout/geometry.js';
import { colourKeys, type Key, Legend, roleKeys } from '../../answer/picture/margins/Legend.js';
import { Edges } from '../../answer/picture/marks/Edges.js';
import { Glyph } from '../../answer/picture/marks/Glyph.js';
import { besideResults } from '../../answer/picture/marks/symbols.js';
import { exploredAs } from '../../answer/picture/neighbourhood/marks.js';
import type { Edge, Mark, Paint, Role } from '../../answer/picture/scene.js';
import type { PlacedExcerpt } from '../../answer/picture/use-excerpt.js';
import type { Labels } from '../../question/nodes/use-labels.js';
import { WholeGraph } from './WholeGraph.js';

interface Props {
  whole: PlacedExcerpt;
  answer: Ranking | PairScore;
  /** Of a ranking, in the round on show. */
  list?: RankedList;
  target?: string;
  round: number;
  lit: Signal<string | undefined>;
  /** Default: by type. */
  paint?: Paint;
  nameOf: Labels;
  /** The nodes to name on a crowded map, the most telling first. */
  leaders?: readonly string[];
  zoomable?: boolean;
}

/** With more nodes than this, only the query and the scored ones are named. */
const MOST_NAMED = 40;
/** With nodes closer than this, in pixels, scores would hide the graph, and are left to the table. */
const SPACING_FOR_SCORES = 48;
/** With nodes closer than this, the results' numbers would cover one another. */
const SPACING_FOR_RANKS = 11;
const LEADERS_NAMED = 12;
const RADII: Partial<Record<Role, number>> = { query: 8, result: 9, boundary: 5.5, explored: 4 };

function writeScore(score: number): string {
  const isShort = score < 1000 && !Number.isInteger(score);
  return Number.isFinite(score) ? format(isShort ? '.3r' : ',d')(score) : '∞';
}

/** The state of a search in one round, on the whole graph. A halo's area is the node's closeness. */
export function ScoreMap(props: Props) {
  const { whole, answer, list, target, round, lit, paint, nameOf, leaders, zoomable } = props;
  const isSmall = whole.nodes.length <= MOST_NODES;
  const { picture, rounds } = answer.trace ?? {};
  const now = rounds?.[round] ?? answer;
  const isRanking = 'results' in now;
  const scored = isRanking ? now.results : [{ node: target, score: now.score }];
  const seen = new Map(picture?.nodes.map((own) => [own.node, own]));
  const leaderPlaces = new Map(leaders?.map((node, place) => [node, place]));
  const isLast = round === (rounds?.length ?? 0) - 1;
  const hasBoundary = isRanking && now.explored.boundary > 0;
  const unit = (!isRanking && measures[answer.measure].unit) || '';
  const types = [...new Set(whole.nodes.flatMap(({ type }) => type || []))];
  const typeColour = (type: string) => besideResults(types.indexOf(type));

  function stateOf({ node, degree }: Mark['node']): Role {
    const own = seen.get(node);
    // A pair's picture holds its strongest paths, and not all that was read.
    const question = isRanking
      ? own && exploredAs(own, round)
      : degree > 0
        ? 'explored'
        : undefined;
    return question ? (hasBoundary ? question : 'explored') : 'unexplored';
  }

  function lookOf(index: number, spacing: number, zoom: number) {
    const info = whole.nodes[index];
    const { node, type, degree } = info;
    const name = nameOf(info);
    const place = scored.findIndex(
      (own) => own.node === node || (!isRanking && target === info.label),
    );
    const isQuery = seen.get(node)?.query;
    const role = isQuery ? 'query' : place >= 0 ? 'result' : stateOf(info);
    const isResult = role === 'result';
    const withScore = isResult && (!isRanking || (isLast && spacing >= SPACING_FOR_SCORES));
    const withRank = isResult && isRanking && (isSmall || spacing >= SPACING_FOR_RANKS);
    const text = withScore ? `${name}: ${writeScore(scored[place].score)} ${unit}`.trim() : name;
    const isNamed =
      isQuery ||
      withScore ||
      (withRank && leaders !== undefined && (isSmall || spacing >= 2 * SPACING_FOR_RANKS)) ||
      whole.nodes.length <= MOST_NAMED ||
      ((leaderPlaces.get(node) ?? Infinity) < LEADERS_NAMED * zoom ** 2 && !/^\d+$/.test(name));
    const isTyped = type && (role === 'explored' || role === 'boundary');
    const colour = paint ? paint.colourOf(info) : isTyped ? typeColour(type) : undefined;
    // On a crowded map a dot grows with its degree, in steps, so that those alike share a path.
    const dot = Math.min(4, 0.22 * spacing) * (0.9 + 0.2 * Math.floor(Math.log2(degree + 1) / 1.5));
    const crowded = isResult ? 5 : Math.max(1.2, dot);
    return {
      role,
      radius: isSmall || isQuery || withRank ? (RADII[role] ?? 2.5) : crowded,
      badge: withRank && list ? formatRank(list.results[place]) : undefined,
      colour: isQuery || isResult ? undefined : colour,
      label: isNamed ? { text, strong: isQuery || isResult } : undefined,
    };
  }
  const markOf = useCallback(lookOf, [whole, answer, list, target, round, paint, nameOf, leaders]);

  /** While there is a boundary, a wash under what was read, and a square behind a result on it. */
  function exploredRegion(marks: Mark[], known: Edge[], spacing: number) {
    const stroke = { colour: 'var(--accent)', width: Math.min(48, 1.04 * spacing), opacity: 0.1 };
    return [
      <Edges key="wash" edges={known.map((edge) => ({ ...edge, stroke }))} />,
      marks
        .filter(({ role, node }) => role === 'result' && stateOf(node) !== 'explored')
        .map((mark) => (
          <g key={mark.node.node} transform={`translate(${at(mark)})`}>
            <Glyph look={{ role: 'boundary', radius: mark.radius + 4 }} />
          </g>
        )),
    ];
  }

  function halos(marks: Mark[], _: Edge[], spacing: number) {
    const closest = max(seen.values(), ({ closeness }) => closeness) || 1;
    return marks.map(({ node: { node }, x, y }) => {
      const r = Math.min(32, spacing / 2) * Math.sqrt((seen.get(node)?.closeness ?? 0) / closest);
      return r > 0 && <circle key={node} class="closeness-halo" cx={x} cy={y} r={r} />;
    });
  }

  const names = scored.map(({ node = '' }) => nameOf(node)).join(', ');
  const keys: Key[] = [
    roleKeys.query,
    isRanking && isSmall
      ? roleKeys.result
      : [isRanking ? 'Result' : 'Target', { role: 'result', radius: 5 }],
    roleKeys.explored,
    ['Boundary', { role: 'boundary', radius: 5 }],
    ['Not read', { role: 'unexplored', radius: 3.5 }],
  ];
  const typeKeys = paint
    ? []
    : colourKeys(types.map((title) => ({ title, colour: typeColour(title) })));
  const behind = hasBoundary ? exploredRegion : isRanking && isLast ? halos : undefined;
  return (
    <WholeGraph
      {...{ whole, picture, markOf, lit, zoomable }}
      margin={whole.nodes.length > MOST_NAMED ? 16 : 34}
      background={isSmall ? behind : undefined}
      summary={`A graph of ${plural(whole.nodes.length, 'node')}. ${isRanking ? 'Closest' : 'Target'}: ${names}.`}
    >
      <Legend keys={[...keys.slice(0, hasBoundary ? 5 : 2), ...typeKeys]} paint={paint} />
    </WholeGraph>
  );
}
