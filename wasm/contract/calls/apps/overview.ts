/** The calls that go through the whole graph. */
import type { Duplicates, Overview, UnusualLinks } from '../../types/overview.js';
import type { Call } from '../call.js';

interface Progress {
  done: number;
  total: number;
}

export declare const overview: Call<{ seed: number }, Overview, Progress>;

export declare const unusualLinks: Call<{ k: number }, UnusualLinks, Progress>;

export declare const duplicates: Call<{ k: number; type?: string }, Duplicates, Progress>;
