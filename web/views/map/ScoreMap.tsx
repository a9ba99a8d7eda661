import { format } from 'd3-format';
import { measures, type PairScore, type Ranking } from 'nearwalk';
import { Glyph } from '../../picture/marks/Glyph.js';
import { countOf } from '../../text/numbers.js';
import { Board, Key } from './Board.js';
import type { Piece } from './pieces.js';
import type { Whole } from './use-whole.js';

interface Props {
  whole: Whole;
  answer: Ranking | PairScore;
  target?: string;
  round: number;
  lit?: string;
}

/** With more nodes than this, only the query and the scored ones are named. */
const MOST_NAMED = 40;
/** With less room than this, in pixels, scores would hide the graph, and are left to the table. */
const ROOM_FOR_SCORES = 48;

function writeScore(score: number): string {
  const isShort = score < 1000 && !Number.isInteger(score);
  return Number.isFinite(score) ? format(isShort ? '.3r' : ',d')(score) : '∞';
}

/** The state of a search in one round, on the whole graph. A halo's area is the node's closeness. */
export function ScoreMap({ whole, answer, target, round, lit }: Props) {
  const { picture, rounds } = answer.trace ?? {};
  const now = rounds?.[round] ?? answer;
  const isRanking = 'results' in now;
  const scored = isRanking ? now.results : [{ node: target, score: now.score }];
  const seen = new Map(picture?.nodes.map((own) => [own.node, own]));
  const closest = Math.max(...[...seen.values()].map(({ closeness }) => closeness));
  const isLast = round === (rounds?.length ?? 0) - 1;
  const by = (when?: number | null) => (when ?? Infinity) <= round;
  const isKnown = (index: number) => {
    const { node, degree } = whole.nodes[index];
    // A pair's picture holds its strongest paths, and not all that was read.
    return isRanking ? by(seen.get(node)?.reachedAt) : degree > 0;
  };
  const unit = (!isRanking && measures[answer.measure].unit) || '';
  const types = [...new Set(whole.nodes.flatMap(({ type }) => type || []))];
  const paint = (type = '') =>
    type ? { '--paint': `var(--kind-${2 + (types.indexOf(type) % 7)})` } : {};
  const hasBoundary = isRanking && now.explored.boundary > 0;

  function pieceOf(index: number, room: number): Piece {
    const { node, label, type } = whole.nodes[index];
    const own = seen.get(node);
    const rank = scored.findIndex((own) => own.node === node || (!isRanking && target === label));
    const name = whole.nodes.length <= MOST_NAMED || node === lit ? label : undefined;
    if (own?.query) {
      return {
        glyph: <Glyph role={'query' as const} radius={8} />,
        radius: 10,
        text: label,
        strong: true,
      };
    }
    const isBoundary = hasBoundary && !by(own?.openedAt);
    if (rank < 0 && !isKnown(index)) {
      return { glyph: <circle class="board-unseen" r="2.5" />, radius: 3, text: name };
    }
    const role = rank >= 0 ? 'result' : isBoundary ? 'boundary' : 'explored';
    const radius = rank < 0 ? (isBoundary ? 5.5 : 4) : node === lit ? 12 : 9;
    const share = isRanking && isLast && !hasBoundary ? (own?.closeness ?? 0) / closest : 0;
    const glyph = (
      <g style={rank < 0 ? paint(type) : {}}>
        {share > 0 && <circle class="board-halo" r={Math.min(32, room / 2) * Math.sqrt(share)} />}
        {isBoundary && rank >= 0 && <Glyph role={'boundary' as const} radius={radius + 4} />}
        <Glyph role={role} radius={radius} rank={isRanking && rank >= 0 ? rank + 1 : undefined} />
      </g>
    );
    if (rank < 0) return { glyph, radius, text: name };
    const hasRoom = !isRanking || (isLast && room >= ROOM_FOR_SCORES);
    const text = hasRoom ? `${label}: ${writeScore(scored[rank].score)} ${unit}`.trim() : name;
    return { glyph, radius: radius + 1, text, strong: true };
  }

  const names = scored.map(({ node = '' }) => seen.get(node)?.label ?? node).join(', ');
  const keys = [
    ['Query', { role: 'query', radius: 6 }],
    isRanking
      ? (['Ranked result', { role: 'result', radius: 8.5, rank: 1 }] as const)
      : (['Target', { role: 'result', radius: 6 }] as const),
    ['Explored', { role: 'explored', radius: 4 }],
    ['Boundary', { role: 'boundary', radius: 5.5 }],
  ] as const;
  return (
    <Board
      {...{ whole, pieceOf }}
      margin={whole.nodes.length > MOST_NAMED ? 16 : 34}
      edges={{ picture, isKnown, patch: hasBoundary }}
      summary={`A graph of ${countOf(whole.nodes.length, 'node')}. ${isRanking ? 'Closest' : 'Target'}: ${names}.`}
      legend={[
        ...keys.slice(0, hasBoundary ? 4 : 2).map(([title, glyph]) => (
          <Key key={title} title={title}>
            <Glyph {...glyph} />
          </Key>
        )),
        ...types.map((type) => (
          <Key key={type} title={type}>
            <circle class="glyph-explored" r="4" style={paint(type)} />
          </Key>
        )),
      ]}
    />
  );
}
