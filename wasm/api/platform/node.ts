import source from 'nearwalk:worker';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Spawn } from './thread.js';

const PRELUDE =
  "const nodePort = require('node:worker_threads').parentPort, nodeVm = require('node:vm');";

/** Node 20 can abort if a worker ends while V8 still optimises its code in the background. */
const COMPILER_MILLISECONDS = 150;

export const cores = availableParallelism;

export const spawn: Spawn = (receive, fail) => {
  // The parent's flags stay behind: --input-type=module would take `require` away.
  const worker = new Worker(PRELUDE + source, { eval: true, execArgv: [] });
  worker.on('message', receive);
  worker.on('error', (error) => fail(`The engine stopped: ${error.message}.`));
  return {
    post: (request, transfer) => worker.postMessage(request, transfer),
    hold: (busy) => (busy ? worker.ref() : worker.unref()),
    stop: () => {
      worker.unref();
      setTimeout(() => worker.terminate(), COMPILER_MILLISECONDS).unref();
    },
  };
};
