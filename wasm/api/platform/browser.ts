import source from 'nearwalk:worker';
import { blockedBy, watchPolicy } from '../../contract/policy.js';
import { workerAddress } from './settings.js';
import type { Spawn } from './thread.js';

const USE_FILES = 'Add that, or serve nearwalk-worker.js and name it as the embedding guide shows.';

let blobAddress: string | undefined;

/** A classic worker from a blob is the one kind that starts from file:// and in a sandbox. */
function inlineAddress(): string {
  blobAddress ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return blobAddress;
}

async function explain(address: string, cause?: string): Promise<string> {
  const blocked = await blockedBy(address);
  const isBlob = address === blobAddress;
  if (blocked) return `The engine did not start. ${blocked}${isBlob ? ` ${USE_FILES}` : ''}`;
  if (cause) return `The engine stopped: ${cause}`;
  return isBlob
    ? 'The engine did not start: the browser refused its worker.'
    : `The engine did not start: ${address} must be served as JavaScript from this page's origin.`;
}

export const spawn: Spawn = (receive, fail) => {
  watchPolicy();
  const address = workerAddress ?? inlineAddress();
  let worker: Worker | undefined;
  try {
    worker = new Worker(address);
    worker.onmessage = (event) => receive(event.data);
    worker.onerror = (event) => explain(address, event.message).then(fail);
  } catch (error) {
    explain(address, (error as Error).message).then(fail);
  }
  return {
    post: (request, transfer) => worker?.postMessage(request, transfer),
    hold: () => {},
    stop: () => worker?.terminate(),
  };
};

export const cores = (): number => navigator.hardwareConcurrency ?? 1;
