import { badOption, checkOptionNames } from '../validate.js';

export interface EngineOptions {
  /**
   * The address of `nearwalk-worker.js`, on the page's own origin and beside `nearwalk.wasm`, for
   * pages whose content security policy forbids workers made from blobs. Node does without it.
   */
  worker?: string | URL;
}

export const engineFiles: { worker?: string } = {};

/** Says how to start the engine of each graph that is opened from now on. */
export function configureEngine(options: EngineOptions): void {
  checkOptionNames(options, ['worker']);
  const { worker } = options;
  if (worker !== undefined && typeof worker !== 'string' && !(worker instanceof URL)) {
    throw badOption('worker', 'an address', worker);
  }
  engineFiles.worker = worker?.toString();
}
