import { measures, type PairScore, type Picture, type PictureNode } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { fewestHops } from '../../../wasm/contract/wording/reasons.js';
import { Canvas } from '../../answer/picture/Canvas.js';
import { useViewport } from '../../answer/picture/use-viewport.js';
import { pairScene } from './drawing/scene.js';
import './PairPicture.css';

interface Props {
  pair: PairScore;
  picture: Picture;
  /** The single node's id or label. */
  target: string;
  directed: boolean;
  /** Whether the query is the second side. */
  mirrored: boolean;
  /** Of the way out and the way back, once they are known. */
  hops?: readonly number[];
  nameOf(node: PictureNode): string;
  onPick(node: string): void;
}

const captions = {
  current: 'The strongest currents between the two. A thicker edge carries more.',
  paths: 'The strongest paths between the two. A walk is likelier to take a thicker edge.',
  apart: 'The paths between the two are too long to draw.',
};

const captionsWithoutPath = {
  ...captions,
  paths: 'The strongest paths between the two if directions are ignored.',
  apart: 'Each side, with some of its neighbours.',
};

/** The two sides of a pair, and the paths or the current between them. */
export function PairPicture(props: Props) {
  const { pair, picture, target, directed, mirrored, hops = [], nameOf, onPick } = props;
  const viewport = useViewport({ zoomable: false });
  const { size } = viewport;
  // Only a new picture redraws: until it comes, the other props are ahead of it.
  const scene = useMemo(() => {
    const query = picture.nodes.flatMap((node, index) => (node.query ? [index] : []));
    const within = query.find((index) => picture.nodes[index].node === target);
    const sides = { query, target: within ?? Math.min(query.length, picture.nodes.length - 1) };
    const { direction } = measures[pair.measure];
    const inward = (direction === 'to') !== mirrored;
    const ways = { out: direction === 'both' || !inward, back: direction === 'both' || inward };
    const nodes = picture.nodes.map((node) => ({ ...node, label: nameOf(node) }));
    return size && pairScene({ ...picture, nodes }, sides, size, { directed, ways, mirrored });
  }, [picture, size, nameOf]);
  const kind = scene?.kind ?? 'paths';
  const connected = pair.connected !== false;
  const hasPath = connected && fewestHops(pair.measure, hops) < Infinity;
  const caption = (hasPath ? captions : captionsWithoutPath)[kind];

  return (
    <Canvas
      {...{ viewport, scene, onPick }}
      class={`pair-picture pair-${kind}`}
      summary={caption}
      canPick={({ role }) => role === 'explored'}
      overlay={() =>
        kind === 'apart' && (
          <text class="pair-gap" dy="0.36em">
            {connected ? '· · ·' : 'Not connected'}
          </text>
        )
      }
    >
      <figcaption>{caption}</figcaption>
    </Canvas>
  );
}
