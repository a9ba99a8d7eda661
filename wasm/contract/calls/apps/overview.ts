/** The calls that go through the whole graph. */

import type { Duplicates, Overview, UnusualLinks } from '../../types/overview.js';
import type { WorkDone } from '../../types/questions.js';
import type { Call } from '../call.js';

export declare const overview: Call<{ seed: number }, Overview, WorkDone>;

export declare const unusualLinks: Call<{ k: number }, UnusualLinks, WorkDone>;

export declare const duplicates: Call<{ k: number; type?: string }, Duplicates, WorkDone>;
