import type { GraphSource, OpenOptions } from 'nearwalk';

export interface Sample {
  name: 'foods' | 'karate' | 'flights' | 'coauthors' | 'recipes' | 'papers' | 'wordnet';
  title: string;
  description: string;
  credit: string;
  creditUrl?: string;
  /** A good node to ask about first. */
  start: string;
  /** The view that shows it best. */
  view?: string;
  /** The first marks of the view of labels, by label. */
  marks?: [label: string, nodes: string[]][];
  /** The first text of the view of search. */
  words?: string;
  /** The arguments of `openGraph`. A source can be read once: load again to open again. */
  load(signal?: AbortSignal): Promise<{ source: GraphSource; options: OpenOptions }>;
}
