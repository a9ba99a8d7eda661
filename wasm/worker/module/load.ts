import { loadModule } from 'nearwalk:wasm';
import { Core } from '../../binding/core.js';
import { NearwalkError } from '../../contract/errors.js';

/** Starts the core, from wherever this build keeps it. */
export async function loadCore(): Promise<Core> {
  try {
    return await Core.load(await loadModule());
  } catch (error) {
    if (error instanceof NearwalkError) throw error;
    const message = /content security policy|CSP|unsafe-eval/i.test(String(error))
      ? `The engine did not start. The content security policy lacks "script-src 'wasm-unsafe-eval'".`
      : `WebAssembly with SIMD did not start: ${error}`;
    throw new NearwalkError('engine-unavailable', message);
  }
}
