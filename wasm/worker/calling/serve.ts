import { type Request, toFailure } from '../../contract/protocol.js';
import { Engine, type Handlers } from '../engine.js';
import { loadCore } from '../module/load.js';
import { host } from './host.js';
import { Job } from './job.js';

type AnyCall = (engine: Engine, input: unknown, job: Job) => unknown;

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
      host.post({ id, value: await call(await starting, request.input, job) });
    } catch (error) {
      host.post({ id, failure: toFailure(error) });
    } finally {
      jobs.delete(id);
    }
  });
}
