/** They go in links, so they must not change. Apart from the views, for the command line's sake. */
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
] as const;

export type ViewName = (typeof viewNames)[number];
