import { flights } from '../../../samples/flights.js';
import { foods } from '../../../samples/foods.js';
import { type Sample, samples } from '../../../samples/index.js';
import { wordnet } from '../../../samples/wordnet.js';
import type { Shared } from '../share/shared.js';

/** Only our own server is known to have the large sample and the lesson. A copy of the page has no such header. */
export function isServedByNearwalk(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.serverTiming?.some(({ name }) => name === 'nearwalk') ?? false;
}

export const offeredSamples: readonly Sample[] = isServedByNearwalk()
  ? [...samples, wordnet]
  : samples;

/** Where the page opens. A link that names no graph has always meant the flights. */
export function usualHome(): Shared {
  return { input: location.hash.length > 1 ? flights : foods };
}
