import type { Reply, Request } from '../../contract/protocol.js';

/** A running worker, on either platform. */
export interface Thread {
  post(request: Request, transfer: ArrayBuffer[]): void;
  /** Whether the worker keeps the process alive. */
  hold(busy: boolean): void;
  stop(): void;
}

export type Spawn = (receive: (reply: Reply) => void, fail: (message: string) => void) => Thread;
