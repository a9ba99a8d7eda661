/** Gets the formats script from the API, the first time that a file needs it. */

import type { FormatsScript } from '../contract/calls/open.js';
import { NearwalkError } from '../contract/errors.js';
import { blockedBy, watchPolicy } from '../contract/policy.js';
import type { Formats } from '../read/formats/contract.js';
import { host } from './calling/host.js';

declare const nearwalkFormats: Formats;

function deferred<Value>() {
  let resolve: (value: Value) => void = () => {};
  const promise = new Promise<Value>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

async function run(script: FormatsScript): Promise<Formats> {
  watchPolicy();
  try {
    host.run(script);
    return nearwalkFormats;
  } catch (error) {
    const address = 'url' in script ? script.url : 'blob:';
    const isAbsent = 'url' in script && (error as Error).name === 'NetworkError';
    const advice = 'Copy that file there from the dist folder of the nearwalk package.';
    const cause = (await blockedBy(address)) ?? (isAbsent ? advice : String(error));
    const message = `The readers for this format (${address}) did not load. ${cause}`;
    throw new NearwalkError('engine-unavailable', message);
  }
}

/** The worker cannot call the API, so the API keeps a call waiting on `wanted`. */
export class FormatsLoader {
  readonly wanted = deferred<boolean>();
  readonly script = deferred<FormatsScript>();
  private loaded?: Promise<Formats>;

  readonly load = (): Promise<Formats> => {
    this.wanted.resolve(true);
    this.loaded ??= this.script.promise.then(run);
    return this.loaded;
  };
}
