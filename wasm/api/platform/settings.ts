import { badOption, checkOptionNames } from '../../contract/validate.js';

export interface EngineOptions {
  /**
   * The address of `nearwalk-worker.js`, on the page's own origin and beside `nearwalk.wasm`, for
   * pages whose content security policy forbids workers made from blobs. Node does without it.
   */
  worker?: string | URL;
}

export const FORMATS_FILE = 'nearwalk-formats.js';

/** In full. Undefined while the engine starts from inside this script. */
export let workerAddress: string | undefined;

export const besideWorker = (name: string): string | undefined =>
  workerAddress && new URL(name, workerAddress).href;

/** Says how to start the engine of each graph that is opened from now on. */
export function configureEngine(options: EngineOptions): void {
  checkOptionNames(options, ['worker']);
  const { worker } = options;
  if (worker !== undefined && typeof worker !== 'string' && !(worker instanceof URL)) {
    throw badOption('worker', 'an address', worker);
  }
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  workerAddress = worker && base ? new URL(worker, base).href : undefined;
}
