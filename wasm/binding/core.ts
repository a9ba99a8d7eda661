import { Functions, NW_OK, NW_OUT_OF_MEMORY, NW_TOO_LARGE } from '#core';
import { NearwalkError, outOfMemory } from '../contract/errors.js';

/** A status that is a fault of ours, unless the caller expects it and gives the cause instead. */
class Refusal extends NearwalkError {
  readonly #status: number;

  constructor(status: number) {
    super('internal', `The engine refused a call with status ${status}.`);
    this.#status = status;
  }

  has(status: number): boolean {
    return this.#status === status;
  }
}

export const isRefusal = (error: unknown, status: number): boolean =>
  error instanceof Refusal && error.has(status);

/** One instance of the C core. Only wasm/binding/ calls its methods. */
export class Core extends Functions {
  readonly allocator = this.nw_default_allocator();

  static async load(bytes: BufferSource): Promise<Core> {
    let core: Core | undefined;
    const { instance } = await WebAssembly.instantiate(bytes, {
      env: { emscripten_notify_memory_growth: () => core?.onGrowth() },
    });
    core = new Core(instance);
    return core;
  }

  protected override check(status: number): void {
    if (status === NW_OK) return;
    if (status === NW_OUT_OF_MEMORY) throw outOfMemory();
    if (status !== NW_TOO_LARGE) throw new Refusal(status);
    throw new NearwalkError('too-large', 'The graph has more nodes or edges than can be held.');
  }
}
