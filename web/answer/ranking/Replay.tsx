import { useEffect, useState } from 'preact/hooks';
import { formatCount, formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import { useStore } from '../../workspace/context.js';
import { type ReplayControl, type Rounds, useListed } from '../../workspace/on-show.js';
import { Scrubber } from './Scrubber.js';

const LONGEST_STEP = 800;
const LONGEST_REPLAY = 7000;

/** The round on show. New rounds put it back at their end. */
export function useReplay(rounds: Rounds = []): ReplayControl {
  const [position, setPosition] = useState<{ rounds: Rounds; round: number; playing: boolean }>();
  const last = rounds.length - 1;
  const { round, playing } =
    position?.rounds === rounds ? position : { round: last, playing: false };
  const seek = (to: number, play = false) =>
    setPosition({ rounds, round: to, playing: play && to < last });

  useEffect(() => {
    if (!playing) return;
    const delay = Math.min(LONGEST_STEP, LONGEST_REPLAY / rounds.length);
    const timer = setTimeout(() => seek(round + 1, true), delay);
    return () => clearTimeout(timer);
  }, [playing, round]);

  return useListed(useStore().onShow.replays, {
    rounds,
    round,
    replaying: round < last,
    playing,
    seek,
  });
}

/** A scrubber over the rounds of a search. */
export function Replay({ replay, edges }: { replay: ReplayControl; edges: number }) {
  const { rounds, round, playing, seek } = replay;
  if (round < 0) return null;
  const last = rounds.length - 1;
  const { explored } = rounds[round];
  // A small graph is read whole, so its last round has no boundary to show.
  const isReadWhole =
    round === last &&
    explored.boundary === 0 &&
    rounds[0].explored.boundary > 0 &&
    'results' in rounds[0];
  const rest = isReadWhole
    ? 'and no boundary left. Replay shows it move out.'
    : `${formatCount(explored.boundary)} on the boundary, ${formatShare(explored.edges / Math.max(1, edges))} of the edges read`;
  return (
    <Scrubber
      label="Round of the search"
      value={round}
      {...{ last, playing }}
      position={`Round ${formatCount(round + 1)} of ${formatCount(rounds.length)}`}
      playTitle="Replay"
      onToggle={() => (playing ? seek(round) : seek(round === last ? 0 : round, true))}
      onSeek={seek}
    >
      {plural(explored.nodes, 'node')} explored, {rest}
    </Scrubber>
  );
}
