/** The little that differs between a web worker and a Node worker thread. */
import type { MessagePort as NodePort } from 'node:worker_threads';
import type { FormatsScript } from '../../contract/calls/open.js';
import type { Reply, Request } from '../../contract/protocol.js';

interface Host {
  listen(receive: (request: Request) => void): void;
  post(reply: Reply): void;
  /** Resolves once waiting messages have been read. Timers would add 4 ms each time. */
  nextTurn(): Promise<void>;
  /** Runs a further classic script in this worker. */
  run(script: FormatsScript): void;
}

/** Declared ahead of the worker's source by wasm/api/platform/node.ts. */
declare const nodePort: NodePort | undefined;
declare const nodeVm: typeof import('node:vm');

declare function importScripts(address: string): void;

function nodeHost(port: NodePort): Host {
  return {
    listen: (receive) => port.on('message', receive),
    post: (reply) => port.postMessage(reply),
    nextTurn: () => new Promise((resolve) => setImmediate(resolve)),
    run: (script) => 'source' in script && nodeVm.runInThisContext(script.source),
  };
}

function browserHost(): Host {
  const channel = new MessageChannel();
  const paused: (() => void)[] = [];
  channel.port1.onmessage = () => paused.shift()?.();
  return {
    listen: (receive) => self.addEventListener('message', (event) => receive(event.data)),
    post: (reply) => self.postMessage(reply),
    nextTurn: () =>
      new Promise((resolve) => {
        paused.push(resolve);
        channel.port2.postMessage(null);
      }),
    run(script) {
      if ('url' in script) return importScripts(script.url);
      importScripts(URL.createObjectURL(new Blob([script.source], { type: 'text/javascript' })));
    },
  };
}

export const host: Host = typeof nodePort === 'undefined' ? browserHost() : nodeHost(nodePort);
