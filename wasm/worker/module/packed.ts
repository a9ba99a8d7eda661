import packed from 'nearwalk:wasm-bytes';

/** The module, gzipped inside the script. A server's gzip does a third worse on its base64. */
export function loadModule(): Promise<BufferSource> {
  const stream = new Response(packed).body?.pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream).arrayBuffer();
}
