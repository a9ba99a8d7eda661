import { NearwalkError } from 'nearwalk';
import { blockedBy, watchPolicy } from '../../../wasm/contract/policy.js';

/** A file, named by its address, which may tell its format. A failure says which of the usual causes it was. */
export async function fetchFile(url: URL, signal?: AbortSignal): Promise<File> {
  watchPolicy();
  const response = await fetch(url, { signal }).catch(() => undefined);
  signal?.throwIfAborted();
  if (response?.ok) return new File([await response.blob()], url.pathname);
  if (response) throw new NearwalkError('bad-input', `The server answered ${response.status}.`);
  throw new NearwalkError('bad-input', (await blockedBy(url.href)) ?? explain(url));
}

function explain({ origin, protocol }: URL): string {
  if (protocol === 'file:') {
    return 'A page on disk may not read other files. Put the edges inside the tag instead.';
  }
  if (origin === self.origin) return 'The server did not answer.';
  return 'The server did not answer, or did not send "Access-Control-Allow-Origin". Edges inside the tag need neither.';
}
