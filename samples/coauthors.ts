import { collaborations } from './collaborations.js';
import { edgeStream } from './edge-stream.js';
import type { Sample } from './sample.js';

export const coauthors: Sample = {
  name: 'coauthors',
  title: '100,000 co-authors',
  description:
    'A simulated field of research: 100,000 authors who write in small teams, mostly within ' +
    'their own community.',
  credit: 'Generated on this device from a seeded model',
  start: '20036',
  async load(signal) {
    const edges = collaborations({ nodes: 100_000, edges: 428_000 });
    return { source: edgeStream(edges, signal), options: {} };
  },
};
