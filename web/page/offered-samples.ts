import { type Sample, samples } from '../../samples/index.js';
import { wordnet } from '../../samples/wordnet.js';

/** Only our own server is known to have the large sample and the lesson. A copy of the page has no such header. */
export function isServedByNearwalk(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.serverTiming?.some(({ name }) => name === 'nearwalk') ?? false;
}

export const offeredSamples: readonly Sample[] = isServedByNearwalk()
  ? [...samples, wordnet]
  : samples;
