import type { ReadonlySignal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { at, GOLDEN_ANGLE, type Point, polar } from '../../answer/picture/layout/geometry.js';
import { WALKERS, type Walk } from './walks.js';

interface Props {
  walks: Walk[];
  /** Of the walks' nodes. */
  points: Point[];
  /** Of a node. */
  radius: number;
  /** How many goals a walk has. */
  legs: number;
  time: ReadonlySignal<number>;
}

interface Position {
  node: Point;
  offset: Point;
}

export const LEG_COLOURS = { out: 'var(--accent)', back: 'var(--kind-2)', done: 'var(--ink-soft)' };

/** The share of a step over which the walkers set off, and the share that each is under way. */
const [STAGGER, JOURNEY] = [0.35, 0.55];

/** Each node's walkers lie on a golden-angle spiral, so that their area is their number. */
function positionsAt({ walks, points, radius }: Props, step: number): Position[] {
  const nodes = walks.map(({ path }) => path[Math.min(step, path.length - 1)]);
  const counts = points.map(() => 0);
  const order = nodes.map((node) => counts[node]++);
  return nodes.map((node, walker) => {
    const scale = (0.88 * radius) / Math.sqrt(Math.max(70, counts[node]));
    const offset = polar(scale * Math.sqrt(order[walker] + 0.5), GOLDEN_ANGLE * order[walker]);
    return { node: points[node], offset };
  });
}

/** Between two nodes the walkers draw together, to keep to their edge. */
function between(a: Position, b: Position, share: number): Point {
  const loose = a.node === b.node ? 1 : 1 - 0.75 * Math.sin(Math.PI * share) ** 0.5;
  const along = (axis: 'x' | 'y') =>
    (1 - share) * (a.node[axis] + loose * a.offset[axis]) +
    share * (b.node[axis] + loose * b.offset[axis]);
  return { x: along('x'), y: along('y') };
}

/** All walkers at one moment. Each is a line of no length with round ends. */
export function WalkerDots(props: Props) {
  const { walks, points, radius, legs, time } = props;
  const step = Math.floor(time.value);
  const [from, to] = useMemo(
    () => [positionsAt(props, step), positionsAt(props, step + 1)],
    [walks, points, step],
  );
  const dots = { out: '', back: '', done: '' };
  walks.forEach(({ arrivals }, walker) => {
    const under = (time.value - step - 0.1 - (STAGGER * walker) / WALKERS) / JOURNEY;
    const share = (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, under)))) / 2;
    const reached = arrivals.filter((arrival) => arrival <= step).length;
    const leg = reached === 0 ? 'out' : reached < legs ? 'back' : 'done';
    dots[leg] += `M${at(between(from[walker], to[walker], share))}h0`;
  });
  return (
    <g class="swarm" stroke-width={Math.max(1.8, 0.145 * radius)}>
      {(['out', 'back', 'done'] as const).map((leg) => (
        <path key={leg} data-leg={leg} d={dots[leg]} style={{ stroke: LEG_COLOURS[leg] }} />
      ))}
    </g>
  );
}
