import { useComputed } from '@preact/signals';
import { mean, median } from 'd3-array';
import type { ComponentProps } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../../controls/Icon.js';
import { Board, Key } from '../map/Board.js';
import type { Whole } from '../map/use-whole.js';
import { Arrivals } from './Arrivals.js';
import type { Run } from './release.js';
import { Swarm } from './Swarm.js';
import { useClock } from './use-clock.js';
import { WALKERS } from './walks.js';
import './Walkers.css';

interface Props extends Pick<ComponentProps<typeof Arrivals>, 'expected'> {
  whole: Whole;
  run: Run;
  labelOf(node: string): string;
}

const STILL_STEP = 3;
const radiusFor = (room: number) => Math.max(5, Math.min(30, 0.3 * room));

/** The walkers on their graph, over a scrubber of their steps. */
export function Walkers({ whole, run, expected, labelOf }: Props) {
  const { picture, walks, goals } = run;
  const legs = goals.length;
  const times = walks.flatMap(({ arrivals }) => arrivals[legs - 1] ?? []);
  const last = Math.max(...walks.map(({ path }) => path.length - 1));
  const root = useRef<HTMLDivElement>(null);
  const still = Math.min(last, Math.round(median(times) ?? STILL_STEP));
  const { time, playing, play } = useClock(root, run, last, still);
  const step = useComputed(() => Math.floor(time.value)).value;
  const start = picture.nodes[0].node;
  const [from, to] = [start, goals[0]].map((node) => labelOf(node));

  const arrived = times.filter((own) => own <= step).length;
  const average =
    times.length === WALKERS ? ` In the end they average ${mean(times)?.toFixed(1)} steps.` : '';
  const visited = new Set(walks.map(({ path }) => path[step])).size;
  const progress = legs
    ? `${arrived} of ${WALKERS} walkers have arrived.${average}`
    : `${WALKERS} walkers are at ${visited} of the ${whole.nodes.length} nodes.`;
  const keys = legs
    ? { out: `On the way to ${to}`, ...(legs > 1 && { back: 'On the way back' }), done: 'Arrived' }
    : { out: `A walker from ${from}` };

  return (
    <div ref={root}>
      <Board
        whole={whole}
        margin={52}
        edges={{ picture, isKnown: () => true }}
        summary={`Random walkers leave ${from}${legs ? ` for ${to}` : ''}.`}
        pieceOf={(index, room) => {
          const { node, label } = whole.nodes[index];
          const end = node === start ? 'start' : node === goals[0] ? 'goal' : undefined;
          const radius = radiusFor(room);
          const glyph = <circle class="walk-node" data-end={end} r={radius} />;
          const name = end || radius > 9 ? label : undefined;
          const text = end && legs ? `${label} (${end})` : name;
          return { glyph, radius, text, strong: end !== undefined };
        }}
        overlay={(points, room) => (
          <Swarm
            {...{ walks, legs, time }}
            points={picture.nodes.map(({ node }) => points[whole.indexOf.get(node) ?? 0])}
            radius={radiusFor(room)}
          />
        )}
        legend={Object.entries(keys).map(([leg, title]) => (
          <Key key={leg} title={title}>
            <path data-leg={leg} d="M0 0h0" stroke-width="7" stroke-linecap="round" />
          </Key>
        ))}
      />
      {times.length > 0 && <Arrivals {...{ times, last, step, expected }} />}
      <div class="replay">
        <button type="button" class="button" onClick={() => play(!playing)}>
          <Icon name={playing ? 'pause' : 'play'} />
          {playing ? 'Pause' : 'Play'}
        </button>
        <input
          type="range"
          max={last}
          value={step}
          aria-label="Step of the walk"
          style={{ '--filled': `${(100 * step) / last}%` }}
          onInput={({ currentTarget }) => {
            time.value = currentTarget.valueAsNumber;
            play(false);
          }}
        />
        <p class="hint">
          <strong>Step {step}</strong> {progress}
        </p>
      </div>
    </div>
  );
}
