/**
 * Spreads one job over several workers. The graph's own worker starts on it at once, and copies
 * join if it lasts. The job sees the graph as it was at the start: should an edit come, a copy
 * takes over from the graph's own worker.
 */
import { cores } from 'nearwalk:platform';
import type { Snapshot } from '../contract/calls/index.js';
import { checkNumber } from '../contract/validate.js';
import { Connection, type GraphListener } from './connection.js';

/** For all the copies of one job. */
const MEMORY_BUDGET = 2 ** 30;
/** A job that ends sooner is not worth the start of a worker. */
const SPAWN_DELAY_MILLISECONDS = 60;
/** Finished tasks that may wait for the consumer, for each worker. */
const TASKS_AHEAD = 4;
const WORKERS = { min: 1, max: 256, integer: true };

/** One worker of a pool. A call that pauses must hold the engine's shared lock. */
export type PoolWorker = Pick<Connection, 'call'>;

export interface PoolOptions {
  /** The most workers, the graph's own included. Default: one for each core, if the job lasts. */
  workers?: number;
  signal?: AbortSignal;
  /** Runs on each worker before its first task. */
  prepare?: (worker: PoolWorker) => Promise<unknown>;
}

export class Pool implements GraphListener {
  /** The graph's own worker, or the copy that stands in for it. Not prepared. */
  readonly first: PoolWorker;
  private readonly stop = new AbortController();
  private readonly calls = new Set<AbortController>();
  private readonly copies: Connection[] = [];
  private readonly idle: PoolWorker[] = [];
  private workerCount = 1;
  private snapshot?: Promise<Snapshot>;
  private substitute?: Promise<PoolWorker>;
  private prepared?: Promise<unknown>;
  private spawnTimer?: ReturnType<typeof setTimeout>;
  private hasSpawned = false;
  private wake = () => {};
  private readonly onAbort = () => this.close(this.options.signal?.reason);

  /** The caller must `close` it. */
  constructor(
    private readonly home: Connection,
    private readonly options: PoolOptions = {},
  ) {
    if (options.workers !== undefined) checkNumber('workers', options.workers, WORKERS);
    options.signal?.throwIfAborted();
    options.signal?.addEventListener('abort', this.onAbort);
    home.listeners.add(this);
    const own = this.cancellable(home);
    this.first = {
      call: (...call) => this.substitute?.then((copy) => copy.call(...call)) ?? own.call(...call),
    };
    this.idle.push(this.first);
  }

  /**
   * Runs tasks 0 to count - 1 and yields their values in that order, only a few ahead of the
   * consumer. The first failure closes the pool. One `map` at a time.
   */
  async *map<Value>(
    count: number,
    run: (worker: PoolWorker, task: number) => Promise<Value>,
  ): AsyncGenerator<Value, void> {
    this.check();
    if (!this.substitute) this.prepared ??= this.options.prepare?.(this.cancellable(this.home));
    await this.prepared;
    const finished = new Map<number, Value>();
    let [started, taken] = [0, 0];
    let notify = () => {};
    const dispatch = () => {
      while (started < Math.min(count, taken + TASKS_AHEAD * this.workerCount)) {
        const worker = this.stop.signal.aborted ? undefined : this.idle.shift();
        if (!worker) return;
        const task = started++;
        const keep = (value: Value) => {
          finished.set(task, value);
          this.idle.push(worker);
          this.wake();
        };
        (async () => run(worker, task))().then(keep, (error) => this.close(error));
      }
    };
    this.wake = () => {
      dispatch();
      notify();
    };
    const spawnCopies = () => void this.spawnCopies(count - started).catch(() => {}); // The others carry on.
    dispatch();
    if (this.options.workers === undefined)
      this.spawnTimer = setTimeout(spawnCopies, SPAWN_DELAY_MILLISECONDS);
    else spawnCopies();
    try {
      while (taken < count) {
        this.check();
        if (finished.has(taken)) {
          const value = finished.get(taken) as Value;
          finished.delete(taken++);
          dispatch();
          yield value;
        } else {
          await new Promise<void>((resolve) => {
            notify = resolve;
          });
        }
      }
    } finally {
      clearTimeout(this.spawnTimer);
      this.wake = () => {};
    }
  }

  /** Throws the reason if the job was cancelled, has failed or has lost its graph. */
  check(): void {
    this.stop.signal.throwIfAborted();
  }

  /** Cancels what is under way and ends the copies. */
  close(reason?: unknown): void {
    if (this.stop.signal.aborted) return;
    this.stop.abort(reason);
    this.options.signal?.removeEventListener('abort', this.onAbort);
    this.home.listeners.delete(this);
    clearTimeout(this.spawnTimer);
    for (const call of this.calls) call.abort(this.stop.signal.reason);
    for (const copy of this.copies) copy.close();
    this.snapshot = undefined;
    this.wake();
  }

  beforeEdit(): void {
    this.substitute ??= this.startCopy();
    this.substitute.catch((error) => this.close(error));
  }

  private cancellable(connection: Connection): PoolWorker {
    // A signal for each call: Node warns of a leak when one has many listeners.
    return {
      call: (name, input, options) => {
        const call = new AbortController();
        if (this.stop.signal.aborted) call.abort(this.stop.signal.reason);
        this.calls.add(call);
        const value = connection.call(name, input, { ...options, signal: call.signal });
        return value.finally(() => this.calls.delete(call));
      },
    };
  }

  private async spawnCopies(waitingTasks: number): Promise<void> {
    const wanted = Math.min((this.options.workers ?? cores()) - 1, waitingTasks);
    if (this.hasSpawned || wanted <= 0) return;
    this.hasSpawned = true;
    const affordable = Math.floor(MEMORY_BUDGET / (await this.first.call('copyBytes', null)));
    const join = async () => {
      this.idle.push(await this.startCopy());
      this.workerCount++;
      this.wake();
    };
    await Promise.allSettled(Array.from({ length: Math.min(wanted, affordable) }, join));
    // An edit from now on takes a snapshot of its own.
    this.snapshot = undefined;
  }

  private async startCopy(): Promise<PoolWorker> {
    this.check();
    const connection = new Connection();
    this.copies.push(connection);
    const copy = this.cancellable(connection);
    this.snapshot ??= this.first.call('snapshot', null);
    await copy.call('restore', await this.snapshot);
    await this.options.prepare?.(copy);
    return copy;
  }
}
