/**
 * For tests that open many graphs, where starting a thread costs more than the case. Each graph
 * still runs the shipped worker script afresh, with its own WebAssembly instance, but on a thread
 * that a closed graph has left. Any other call of the API starts a worker as usual.
 */
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import threads from 'node:worker_threads';

const { Worker, MessageChannel } = threads;

/** While this lives, V8 gives every thread its machine code instead of compiling the same bytes. */
export const compiled = new WebAssembly.Module(
  readFileSync(new URL('../../dist/nearwalk.wasm', import.meta.url)),
);

/** These only wait on `open` or `preview`, and stay unanswered if that ends early. */
const WAITING_CALLS = ['feed', 'wantsFormats'];

/** Runs the script once for each port that it is sent, with that port as the parent's. */
const hostOf = (script) => `
  const start = (require) => { ${script}\n };
  require('node:worker_threads').parentPort.on('message', (parentPort) => {
    delete globalThis.nearwalkFormats;
    start((name) => (name === 'node:worker_threads' ? { parentPort } : require(name)));
  });`;

/** As much of a Worker as wasm/api/platform/node.ts uses. */
class Tenant extends EventEmitter {
  static #vacant = [];
  #thread;
  #port;
  #unanswered = new Set();
  #fail = (error) => this.emit('error', error);

  constructor(script, options) {
    super();
    const { port1, port2 } = new MessageChannel();
    this.#thread = Tenant.#vacant.pop() ?? new Worker(hostOf(script), options);
    this.#thread.on('error', this.#fail).postMessage(port2, [port2]);
    this.#port = port1.on('message', (reply) => {
      if (!('progress' in reply)) this.#unanswered.delete(reply.id);
      this.emit('message', reply);
    });
  }

  postMessage(request, transfer) {
    this.#port.postMessage(request, transfer);
    if ('call' in request && !WAITING_CALLS.includes(request.call)) {
      this.#unanswered.add(request.id);
    }
  }

  ref() {
    this.#port.ref();
    this.#thread?.ref();
  }

  unref() {
    this.#port.unref();
    this.#thread?.unref();
  }

  /** A call under way could hold up the next graph, or fail in its name. */
  vacate() {
    if (!this.#thread || this.#unanswered.size > 0) return;
    this.#port.close();
    this.#thread.off('error', this.#fail).unref();
    Tenant.#vacant.push(this.#thread);
    this.#thread = undefined;
  }

  terminate() {
    this.vacate();
    this.#port.close();
    return this.#thread?.terminate();
  }
}

let reusing = false;
let latest;

threads.Worker = new Proxy(Worker, {
  construct(_, args) {
    if (!reusing) return new Worker(...args);
    latest = new Tenant(...args);
    return latest;
  },
});
syncBuiltinESMExports();

/**
 * Calls `openGraph` or `previewFile`, which start their worker before they return. The API ends a
 * worker a while after `close`. This frees the thread at once, so that one warm thread serves all.
 */
export async function onReusedThread(open, ...args) {
  [reusing, latest] = [true, undefined];
  const opening = open(...args);
  const tenant = latest;
  reusing = false;
  let opened;
  try {
    opened = await opening;
    return opened;
  } finally {
    const close = opened?.close?.bind(opened);
    if (close) {
      opened.close = () => {
        close();
        tenant?.vacate();
      };
    } else tenant?.vacate();
  }
}
