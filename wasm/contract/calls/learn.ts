import type { Model } from '../signals.js';
import type { Call } from './call.js';

export declare const learn: Call<{ type?: string }, Model, { training: number }>;
