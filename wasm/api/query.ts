/** The two calls whose answers can hold a picture. */

import type { Calls } from '../contract/calls/index.js';
import { type Packed, unpackAnswer } from '../contract/packed-picture.js';
import type { PairScore, Ranking } from '../contract/types/answers.js';
import type { QueryProgress } from '../contract/types/questions.js';
import type { CallOptions, Connection } from './connection.js';

/** The caller's options, with early answers unpacked on their way to it. */
function unpacking<Answer extends Ranking | PairScore>({
  signal,
  onProgress,
}: CallOptions<QueryProgress<Answer>>): CallOptions<QueryProgress<Packed<Answer>>> {
  return {
    signal,
    onProgress:
      onProgress &&
      ((progress) =>
        onProgress({ ...progress, answer: progress.answer && unpackAnswer(progress.answer) })),
  };
}

export async function nearest(
  connection: Connection,
  request: Calls['nearest']['input'],
  options: CallOptions<QueryProgress<Ranking>>,
): Promise<Ranking> {
  return unpackAnswer(await connection.call('nearest', request, unpacking(options)));
}

export async function between(
  connection: Connection,
  request: Calls['between']['input'],
  options: CallOptions<QueryProgress<PairScore>>,
): Promise<PairScore> {
  return unpackAnswer(await connection.call('between', request, unpacking(options)));
}
