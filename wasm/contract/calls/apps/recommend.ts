import type { Recommendations } from '../../types/applications.js';
import type { Question } from '../../validate.js';
import type { Call } from '../call.js';

export interface RecommendRequest {
  user: string;
  question: Question;
  /** Whether the question's measure ranks, in place of the walk of three steps. */
  byMeasure: boolean;
  novelty: number;
  paths: number;
}

export declare const recommend: Call<
  RecommendRequest,
  Recommendations,
  { owned: number; peers: number }
>;
