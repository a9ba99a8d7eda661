import type { Task } from '../../binding/task.js';
import { type Request, toFailure } from '../../contract/protocol.js';
import { Engine, type Handlers } from '../engine.js';
import { loadCore } from '../module/load.js';
import { host } from './host.js';
import { Job } from './job.js';

type AnyCall = (engine: Engine, input: unknown, job: Job) => unknown;

const isTask = (value: unknown): value is Task<unknown> =>
  Object.prototype.toString.call(value) === '[object Generator]';

/** Runs calls and answers them, in a browser's worker or in Node's. */
export function serve(calls: Handlers): void {
  const starting = loadCore().then((core) => new Engine(core));
  starting.catch(() => {}); // Each call reports it.
  const jobs = new Map<number, Job>();

  host.listen(async (request: Request) => {
    const { id } = request;
    if ('cancel' in request) {
      const job = jobs.get(id);
      if (job) job.cancelled = true;
      return;
    }
    const report = (progress: unknown) => host.post({ id, progress });
    const job = new Job(request.wantsProgress ? report : undefined, host.nextTurn);
    jobs.set(id, job);
    try {
      const call = calls[request.call as keyof Handlers] as AnyCall;
      const engine = await starting;
      const answer = call(engine, request.input, job);
      const value = await (isTask(answer) ? engine.lock.shared(() => job.drive(answer)) : answer);
      host.post({ id, value });
    } catch (error) {
      host.post({ id, failure: toFailure(error) });
    } finally {
      jobs.delete(id);
    }
  });
}
