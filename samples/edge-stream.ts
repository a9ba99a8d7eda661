/** Few enough that a chunk takes a few milliseconds. */
const EDGES_PER_CHUNK = 8192;

/** Lets the event loop turn. Unlike a timer, a message is not delayed in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** An edge list as text, made as it is read, one chunk a task. */
export function edgeStream(
  edges: Iterator<[number, number]>,
  signal?: AbortSignal,
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream({
    async pull(stream) {
      await nextTask();
      signal?.throwIfAborted();
      let text = '';
      for (let count = 0; count < EDGES_PER_CHUNK; count++) {
        const { done, value } = edges.next();
        if (done) break;
        text += `${value[0]} ${value[1]}\n`;
      }
      if (text) stream.enqueue(encoder.encode(text));
      else stream.close();
    },
  });
}
