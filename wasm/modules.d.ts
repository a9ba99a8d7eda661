/** Modules that the build supplies. */

/** One of the loaders in wasm/worker/module/. */
declare module 'nearwalk:wasm' {
  export function loadModule(): Promise<BufferSource>;
}

declare module 'nearwalk:wasm-bytes' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** The worker as one classic script, with the WebAssembly inside. */
declare module 'nearwalk:worker' {
  const source: string;
  export default source;
}

/** wasm/api/platform/browser.ts or node.ts. */
declare module 'nearwalk:platform' {
  export const spawn: import('./api/platform/thread.js').Spawn;
  export const cores: () => number;
}

/** wasm/api/platform/formats.ts, or whatever else a build gets the formats script from. */
declare module 'nearwalk:formats' {
  export const formatsScript: typeof import('./api/platform/formats.js').formatsScript;
}

/** wasm/read/formats/ as one classic script. */
declare module 'nearwalk:formats-source' {
  const source: string;
  export default source;
}

/** As much of it as wasm/read/formats/packing/bzip2.ts uses. */
declare module 'seek-bzip' {
  export default class Bunzip {
    static Stream: new () => object;
    constructor(input: { readByte(): number }, output: { writeByte(byte: number): void });
    reader: { read(bits: number): number };
    streamCRC: number;
    _init_block(): boolean;
    _read_bunzip(): void;
  }
}
