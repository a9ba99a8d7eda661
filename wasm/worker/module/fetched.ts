import { NearwalkError } from '../../contract/errors.js';
import { blockedBy, watchPolicy } from '../../contract/policy.js';

/** The module from the file beside the worker. Not streamed, so that any media type will do. */
export async function loadModule(): Promise<BufferSource> {
  // With the worker's query, so that one version mark gets both files past a cache.
  const { href } = new URL(`nearwalk.wasm${location.search}`, location.href);
  watchPolicy();
  const response = await fetch(href).catch(() => undefined);
  if (response?.ok) return response.arrayBuffer();
  const cause = (await blockedBy(href)) ?? 'Serve it beside nearwalk-worker.js.';
  throw new NearwalkError('engine-unavailable', `${href} did not load. ${cause}`);
}
