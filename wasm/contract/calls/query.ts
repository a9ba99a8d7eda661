import type { Packed } from '../packed-picture.js';
import type { PairScore, Ranking } from '../types/answers.js';
import type { QueryProgress } from '../types/questions.js';
import type { Member, Question } from '../validate.js';
import type { Call } from './call.js';

export declare const nearest: Call<
  { nodes: Member[]; question: Question },
  Packed<Ranking>,
  QueryProgress<Packed<Ranking>>
>;

export declare const between: Call<
  { a: Member[]; b: Member[]; question: Question },
  Packed<PairScore>,
  QueryProgress<Packed<PairScore>>
>;
