/** The worker's entry: runs calls and answers them, in a browser or in Node. */
import { type Calls, calls } from './calls.js';
import { Engine } from './engine.js';
import { host } from './host.js';
import { Job } from './job.js';
import { loadCore } from './module/load.js';
import { type Request, toFailure } from './protocol.js';

type AnyCall = (engine: Engine, input: unknown, job: Job) => unknown;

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
    const call = calls[request.call as keyof Calls] as AnyCall;
    host.post({ id, value: await call(await starting, request.input, job) });
  } catch (error) {
    host.post({ id, failure: toFailure(error) });
  } finally {
    jobs.delete(id);
  }
});
