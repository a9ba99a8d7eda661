import type { Explanation } from '../types/explanations.js';
import type { Question } from '../validate.js';
import type { Call } from './call.js';

export declare const explain: Call<
  { a: string; b: string; question: Question; tolerance?: number },
  Explanation
>;
