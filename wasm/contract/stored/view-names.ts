/** The views' names and needs, apart from the views so that the command line can read them. */
import type { Summary } from '../types/sources.js';

/** They go in links, so they must not change. */
export const viewNames = [
  'nearest',
  'pair',
  'two-measures',
  'map',
  'walk',
  'all',
  'evaluate',
  'labels',
  'recommend',
  'search',
  'unusual-links',
  'duplicates',
] as const;

export type ViewName = (typeof viewNames)[number];

/** The most nodes of a graph that is small enough for walkers, and for the element's map. */
export const MOST_NODES = 200;

export const isTwoMode = ({ notes }: Summary): boolean =>
  notes.some(({ code }) => code === 'two-mode');

/** What a graph lacks for a view to be offered, if anything. */
export function unmetRequirement(view: string, summary: Summary): string | undefined {
  if (view === 'walk' && summary.nodes > MOST_NODES) return `at most ${MOST_NODES} nodes`;
  if (view === 'recommend' && !isTwoMode(summary)) return 'two-mode data';
  if (view === 'search' && summary.format !== 'papers') return 'a table of papers';
  return undefined;
}
