import bytes from 'nearwalk:wasm-bytes';

/** The module as it is inside the worker's script. */
export const loadModule = async (): Promise<BufferSource> => bytes;
