import type { Sample } from './sample.js';

async function fetchPart(name: string, signal?: AbortSignal): Promise<Blob> {
  const response = await fetch(`wordnet-${name}.gz`, { signal });
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return response.blob();
}

/** Too large to go inside the page. scripts/build/wordnet.mjs writes its files beside it. */
export const wordnet: Sample = {
  name: 'wordnet',
  title: 'WordNet',
  description: 'English words, their senses, and the relations between the senses.',
  credit: 'WordNet 3.1, copyright 2011 by Princeton University. All rights reserved',
  creditUrl: 'THIRD-PARTY-NOTICES.txt',
  start: 'near',
  async load(signal) {
    const [source, nodes] = await Promise.all(
      ['edges', 'nodes'].map((part) => fetchPart(part, signal)),
    );
    return { source, options: { nodes } };
  },
};
