import type { PairScore, Ranking } from '../types/answers.js';
import type { QueryProgress } from '../types/questions.js';
import type { Member, Question } from '../validate.js';
import type { Call } from './call.js';

export declare const nearest: Call<
  { nodes: Member[]; question: Question },
  Ranking,
  QueryProgress<Ranking>
>;

export declare const between: Call<
  { a: Member[]; b: Member[]; question: Question },
  PairScore,
  QueryProgress<PairScore>
>;
