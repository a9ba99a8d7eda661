import { measures, type PairRound, type PairScore } from 'nearwalk';
import { notationOf } from '../../../wasm/contract/wording/scores.js';
import { Bounds } from '../../ranking/Bounds.js';
import './LargeScore.css';

/** The score in large type, as it stood in one round. */
export function LargeScore({ pair, round }: { pair: PairScore; round: PairRound }) {
  const { write, factor } = notationOf([pair.score]);
  return (
    <div class="verdict">
      {pair.connected === false ? (
        <b>Not connected</b>
      ) : (
        <>
          <span>
            <b>{write(round.score)}</b> {factor} {measures[pair.measure].unit}
          </span>{' '}
          {pair.guarantee !== 'none' && <Bounds interval={round} write={write} />}
        </>
      )}
    </div>
  );
}
