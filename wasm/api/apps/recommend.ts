import { defaultNovelty } from '../../contract/measures.js';
import type { Recommendations, RecommendOptions } from '../../contract/types/applications.js';
import { checkName, checkNumber, checkQuestion } from '../../contract/validate.js';
import type { Connection } from '../connection.js';

const PATHS = 3;

export function recommend(
  connection: Connection,
  user: unknown,
  options: RecommendOptions,
): Promise<Recommendations> {
  const question = checkQuestion('ranking', options, ['novelty', 'paths']);
  const request = {
    user: checkName(user),
    question: { ...question, excludeNeighbors: true },
    byMeasure: options.measure !== undefined,
    novelty: checkNumber('novelty', options.novelty ?? defaultNovelty, { min: 0, max: 1 }),
    paths: checkNumber('paths', options.paths ?? PATHS, { min: 0, max: 10_000, integer: true }),
  };
  return connection.call('recommend', request, options);
}
