import type { Excerpt } from '../../types/applications.js';
import type { Call } from '../call.js';

export declare const excerpt: Call<{ around: string; limit: number }, Excerpt>;
