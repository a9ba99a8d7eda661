import { polar, TURN } from '../layout/geometry.js';
import type { Obstacle } from '../layout/labels.js';
import type { Drawing } from './marks.js';

/** From the rim to the note's baseline, clear of the boundary's stubs. */
const GAP = 17;
/** The room that the note takes in the widest of our typefaces. */
const NOTE = { length: 176, height: 13 };
/** Beside a smaller circle a straight line of text would not seem to belong to it. */
const SMALLEST_RIM = 150;
/** Degrees to the left of the top, in order of preference. */
const TILTS = [45, 55, 65, 75];

interface Place {
  distance: number;
  tilt: number;
  obstacles: Obstacle[];
}

/** A place beside the rim where the note lies wholly inside the frame, if there is one. */
export function rimNoteAt(rim: number, { size, zoom }: Drawing): Place | undefined {
  if (rim < SMALLEST_RIM) return undefined;
  const distance = rim + GAP;
  const corner = Math.hypot(distance + NOTE.height, NOTE.length / 2);
  const spread = Math.asin(NOTE.length / 2 / corner);
  const angleOf = (tilt: number) => -TURN * (1 / 4 + tilt / 360);
  const tilt = TILTS.find((trial) =>
    [-spread, spread].every((side) => {
      const { x, y } = polar(corner, angleOf(trial) + side);
      return -2 * x <= zoom * size.width && -2 * y <= zoom * size.height;
    }),
  );
  if (tilt === undefined) return undefined;
  const obstacles = [-0.7, 0, 0.7].map((along) => ({
    ...polar(distance + 8, angleOf(tilt) + along * spread),
    ...{ width: 40, height: 44, large: true },
  }));
  return { distance, tilt, obstacles };
}

export function RimNote({ distance, tilt }: Place) {
  return (
    <text class="rim-note" transform={`rotate(${-tilt}) translate(0 ${-distance})`}>
      the edge of what was read
    </text>
  );
}
