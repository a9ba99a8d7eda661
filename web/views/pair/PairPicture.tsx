import type { PairScore, Picture } from 'nearwalk';
import { useMemo, useRef } from 'preact/hooks';
import { useSize } from '../../controls/use-size.js';
import { at, type Size } from '../../picture/layout/geometry.js';
import { type Measure, placeLabels } from '../../picture/layout/labels.js';
import { Glyph } from '../../picture/marks/Glyph.js';
import { Labels } from '../../picture/marks/Nodes.js';
import { createMeasure, fontsFor } from '../../picture/type.js';
import { type Link, type Spot, sketchPair } from './drawing/sketch.js';
import '../../picture/Neighbourhood.css';
import './PairPicture.css';

interface Props {
  pair: PairScore;
  picture: Picture;
  /** The single node's id or label. */
  target: string;
  directed: boolean;
  /** Whether the query is the second side. */
  mirrored: boolean;
  onPick(node: string): void;
}

const radiusOf = ({ role }: Spot) => (role === 'explored' ? 4 : 10);

const captions = {
  current: 'The strongest currents between the two. A thicker edge carries more.',
  paths: 'The strongest paths between the two. A walk is likelier to take a thicker edge.',
  apart: 'The paths between the two are too long to draw.',
};

function labelSpots(spots: Spot[], frame: Size, measure: Measure) {
  const { strong, plain } = fontsFor(frame);
  const obstacles = spots.map((spot) => {
    const side = 2 * radiusOf(spot);
    return { x: spot.x, y: spot.y, width: side, height: side, large: spot.role !== 'explored' };
  });
  // Names along a tight string of nodes would only zigzag.
  const hasRoom = (spot: Spot) =>
    spot.role !== 'explored' ||
    !spots.some((other) => other !== spot && other.y === spot.y && Math.abs(other.x - spot.x) < 40);
  const requests = spots.filter(hasRoom).map((spot) => {
    const isEnd = spot.role !== 'explored';
    const font = isEnd ? strong : plain;
    const level = spots.find(({ role }) => role === 'result')?.y ?? 0;
    const side = spot.y > level || (isEnd && spot.y === level) ? 4 : -4;
    return {
      ...spot,
      key: spot.index,
      text: spot.node.label,
      radius: radiusOf(spot) + 2,
      strong: isEnd,
      font,
      side,
    };
  });
  return placeLabels(requests, obstacles, frame, measure);
}

function Edge({ link: { from, to, strength, oneWay } }: { link: Link }) {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const path = `M${at(from)}C${at({ ...middle, y: from.y })} ${at({ ...middle, y: to.y })} ${at(to)}`;
  const degrees = (Math.atan2(2 * (to.y - from.y), to.x - from.x) * 180) / Math.PI;
  return (
    <>
      <path class="pair-edge" d={path} style={{ '--strength': Math.sqrt(strength) }} />
      {oneWay && (
        <path
          class="picture-arrow"
          d="M5 0L-4 4.5V-4.5Z"
          transform={`translate(${at(middle)}) rotate(${degrees})`}
        />
      )}
    </>
  );
}

/** The two sides of a pair, and the paths or the current between them. */
export function PairPicture({ pair, picture, target, directed, mirrored, onPick }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const size = useSize(svg);
  // Only a new picture redraws: until it comes, the other props are ahead of it.
  const drawing = useMemo(() => {
    if (!size || !svg.current) return undefined;
    const query = picture.nodes.flatMap((node, index) => (node.query ? [index] : []));
    const within = query.find((index) => picture.nodes[index].node === target);
    const sides = { query, target: within ?? Math.min(query.length, picture.nodes.length - 1) };
    const inward = pair.measure.endsWith('-to') !== mirrored;
    const both = pair.measure.endsWith('commute');
    const ways = { out: both || !inward, back: both || inward };
    const sketch = sketchPair(picture, sides, size, { directed, ways, mirrored });
    return { ...sketch, labels: labelSpots(sketch.spots, size, createMeasure(svg.current)) };
  }, [picture, size]);
  const caption =
    pair.connected === false
      ? 'Each side, with some of its neighbours.'
      : captions[drawing?.kind ?? 'paths'];

  return (
    <figure class="picture pair-picture" data-kind={drawing?.kind} aria-busy={!drawing}>
      <svg ref={svg} role="img" aria-label={caption}>
        {size && drawing && (
          <g transform={`translate(${size.width / 2} ${size.height / 2})`}>
            {drawing.links.map((link) => (
              <Edge key={`${link.from.index} ${link.to.index}`} link={link} />
            ))}
            {drawing.kind === 'apart' && (
              <text class="pair-gap" dy="0.36em">
                {pair.connected === false ? 'Not connected' : '· · ·'}
              </text>
            )}
            {drawing.spots.map((spot) => (
              // biome-ignore lint/a11y/noStaticElementInteractions: the search box picks by key
              <g
                key={spot.node.node}
                data-node={spot.node.node}
                data-role={spot.role}
                transform={`translate(${at(spot)})`}
                onClick={() => spot.role === 'explored' && onPick(spot.node.node)}
              >
                <title>{spot.node.label}</title>
                <circle r="12" fill="transparent" />
                <Glyph role={spot.role} radius={radiusOf(spot)} />
              </g>
            ))}
            <Labels labels={drawing.labels} />
          </g>
        )}
      </svg>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
