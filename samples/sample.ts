import type { GraphSource, OpenOptions } from 'nearwalk';

export interface Sample {
  name: 'karate' | 'flights' | 'coauthors';
  title: string;
  description: string;
  credit: string;
  creditUrl?: string;
  /** A good node to ask about first. */
  start: string;
  /** The arguments of `openGraph`. A source can be read once: load again to open again. */
  load(signal?: AbortSignal): Promise<{ source: GraphSource; options: OpenOptions }>;
}
