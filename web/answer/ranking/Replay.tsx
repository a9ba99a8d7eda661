import { useEffect, useState } from 'preact/hooks';
import { formatCount, formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import { useStore } from '../../workspace/context.js';
import { type ReplayControl, type Rounds, useListed } from '../../workspace/on-show.js';
import { Scrubber } from './Scrubber.js';

const LONGEST_STEP = 800;
const LONGEST_REPLAY = 7000;

interface Position {
  rounds: Rounds;
  pinned: unknown;
  round: number;
  playing: boolean;
}

/** The round on show. New rounds start at their end, or where their slide was pinned. */
export function useReplay(rounds: Rounds = []): ReplayControl {
  const [position, setPosition] = useState<Position>();
  const pinned = useStore().question.value.views.replay?.round;
  const last = rounds.length - 1;
  const start = Number.isInteger(pinned) ? Math.min(Math.max(0, Number(pinned) - 1), last) : last;
  const isMoved = position?.rounds === rounds && position.pinned === pinned;
  const { round, playing } = isMoved ? position : { round: start, playing: false };
  const seek = (to: number, play = false) =>
    setPosition({ rounds, pinned, round: to, playing: play && to < last });
  // Coming back to a slide must not find it where the reader last left another.
  useEffect(() => () => setPosition((own) => (own?.pinned === pinned ? undefined : own)), [pinned]);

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
