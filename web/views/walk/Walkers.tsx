import { useComputed } from '@preact/signals';
import { mean, median } from 'd3-array';
import type { ComponentProps } from 'preact';
import { useRef } from 'preact/hooks';
import { colourKeys, Legend } from '../../answer/picture/margins/Legend.js';
import type { PlacedExcerpt } from '../../answer/picture/use-excerpt.js';
import { Scrubber } from '../../answer/ranking/Scrubber.js';
import { WholeGraph } from '../map/WholeGraph.js';
import { Arrivals } from './Arrivals.js';
import type { Run } from './run-walks.js';
import { useClock } from './use-clock.js';
import { LEG_COLOURS, WalkerDots } from './WalkerDots.js';
import { WALKERS } from './walks.js';
import './Walkers.css';

interface Props extends Pick<ComponentProps<typeof Arrivals>, 'expected'> {
  whole: PlacedExcerpt;
  run: Run;
  labelOf(node: string): string;
}

const STILL_STEP = 3;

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
  const [from, to] = [start, goals[0] ?? start].map((node) => labelOf(node));

  const arrived = times.filter((own) => own <= step).length;
  const average =
    times.length === WALKERS ? ` In the end they average ${mean(times)?.toFixed(1)} steps.` : '';
  const visited = new Set(walks.map(({ path }) => path[step])).size;
  const progress = legs
    ? `${arrived} of ${WALKERS} walkers have arrived.${average}`
    : `${WALKERS} walkers are at ${visited} of the ${whole.nodes.length} nodes.`;
  const keys = [
    { title: legs ? `On the way to ${to}` : `A walker from ${from}`, colour: LEG_COLOURS.out },
    ...(legs > 1 ? [{ title: 'On the way back', colour: LEG_COLOURS.back }] : []),
    ...(legs > 0 ? [{ title: 'Arrived', colour: LEG_COLOURS.done }] : []),
  ];

  return (
    <div ref={root}>
      <WholeGraph
        {...{ whole, picture }}
        margin={52}
        summary={`Random walkers leave ${from}${legs ? ` for ${to}` : ''}.`}
        markOf={(index, spacing) => {
          const { node } = whole.nodes[index];
          const label = labelOf(node);
          const end = node === start ? 'start' : node === goals[0] ? 'goal' : undefined;
          const radius = Math.max(5, Math.min(30, 0.3 * spacing));
          const named = { text: end && legs ? `${label} (${end})` : label, strong: Boolean(end) };
          return { role: end ?? 'hollow', radius, label: end || radius > 9 ? named : undefined };
        }}
        overlay={(marks) => (
          <WalkerDots
            {...{ walks, legs, time }}
            points={picture.nodes.map(({ node }) => marks[whole.indexOf.get(node) ?? 0])}
            radius={marks[0].radius}
          />
        )}
      >
        <Legend keys={colourKeys(keys)} />
      </WholeGraph>
      {times.length > 0 && <Arrivals {...{ times, last, step, expected }} />}
      <Scrubber
        label="Step of the walk"
        value={step}
        {...{ last, playing }}
        position={`Step ${step}`}
        playTitle="Play"
        onToggle={() => play(!playing)}
        onSeek={(to) => {
          time.value = to;
          play(false);
        }}
      >
        {progress}
      </Scrubber>
    </div>
  );
}
