import { spawn } from 'nearwalk:platform';
import type { Calls } from '../contract/calls/index.js';
import { NearwalkError } from '../contract/errors.js';
import { fromFailure, type Reply } from '../contract/protocol.js';
import type { Thread } from './platform/thread.js';

export interface CallOptions<Progress = never> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Buffers of the input to move instead of copying. */
  transfer?: ArrayBuffer[];
}

interface Pending extends CallOptions {
  resolve(value: never): void;
  reject(reason: unknown): void;
  onAbort(): void;
}

/** A job of many calls, which must hear of what happens to the graph between them. */
export interface GraphListener {
  /** Calls that it makes before returning still see the graph as it was. */
  beforeEdit(): void;
  close(reason: unknown): void;
}

/** One worker, and the calls that wait for it. */
export class Connection {
  readonly listeners = new Set<GraphListener>();
  private readonly thread: Thread;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private ended?: NearwalkError;

  constructor() {
    this.thread = spawn(
      (reply) => this.receive(reply),
      (message) => {
        const code = /memory limit|out of memory/i.test(message)
          ? 'out-of-memory'
          : 'engine-unavailable';
        this.end(new NearwalkError(code, message));
      },
    );
    this.thread.hold(false);
  }

  call<Name extends keyof Calls>(
    name: Name,
    input: Calls[Name]['input'],
    { signal, onProgress, transfer = [] }: CallOptions<Calls[Name]['progress']> = {},
  ): Promise<Calls[Name]['output']> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.ended) throw this.ended;
      const id = ++this.lastId;
      this.thread.post({ id, call: name, input, wantsProgress: Boolean(onProgress) }, transfer);
      const onAbort = () => this.cancel(id, signal?.reason);
      signal?.addEventListener('abort', onAbort);
      this.pending.set(id, { resolve, reject, signal, onProgress, onAbort });
      this.thread.hold(true);
    });
  }

  close(): void {
    this.end(new NearwalkError('closed', 'This graph is closed. Open it again to query it.'));
  }

  private receive(reply: Reply): void {
    if ('progress' in reply) {
      try {
        this.pending.get(reply.id)?.onProgress?.(reply.progress as never);
      } catch (error) {
        this.cancel(reply.id, error);
      }
    } else if ('failure' in reply) {
      this.settle(reply.id)?.reject(fromFailure(reply.failure));
    } else {
      this.settle(reply.id)?.resolve(reply.value as never);
    }
  }

  private cancel(id: number, reason: unknown): void {
    this.thread.post({ id, cancel: true }, []);
    this.settle(id)?.reject(reason);
  }

  private settle(id: number): Pending | undefined {
    const call = this.pending.get(id);
    call?.signal?.removeEventListener('abort', call.onAbort);
    this.pending.delete(id);
    this.thread.hold(this.pending.size > 0);
    return call;
  }

  private end(reason: NearwalkError): void {
    if (this.ended) return;
    this.ended = reason;
    for (const id of [...this.pending.keys()]) this.cancel(id, reason);
    for (const listener of this.listeners) listener.close(reason);
    this.thread.stop();
  }
}
