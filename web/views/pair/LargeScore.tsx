import { measures, type PairRound, type PairScore } from 'nearwalk';
import { notationOf } from '../../../wasm/contract/wording/scores.js';
import { Bounds } from '../../answer/ranking/Bounds.js';
import './LargeScore.css';

interface Props {
  pair: PairScore;
  round: PairRound;
  /** In place of a score that says nothing. */
  words?: string;
}

/** The score in large type, as it stood in one round. */
export function LargeScore({ pair, round, words }: Props) {
  const { write, factor } = notationOf([pair.score]);
  const isEstimate = pair.guarantee === 'none';
  return (
    <div class="verdict">
      {pair.connected === false || words ? (
        <b>{words ?? 'Not connected'}</b>
      ) : (
        <>
          <span>
            {isEstimate && 'about '}
            <b>{write(round.score)}</b> {factor} {measures[pair.measure].unit}
          </span>{' '}
          {!isEstimate && <Bounds interval={round} write={write} />}
        </>
      )}
    </div>
  );
}
