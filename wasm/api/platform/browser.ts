import source from 'nearwalk:worker';
import type { Spawn } from './thread.js';

let address: string | undefined;

/** A classic worker from a blob is the one kind that starts from file:// and in a sandbox. */
export const spawn: Spawn = (receive, fail) => {
  address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(address);
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = (event) => fail(event.message ?? 'the browser did not start its worker');
  return {
    post: (request, transfer) => worker.postMessage(request, transfer),
    hold: () => {},
    stop: () => worker.terminate(),
  };
};
