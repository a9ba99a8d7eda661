import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importSource } from '../support/source.mjs';

const { Job } = await importSource('wasm/worker/calling/job.ts');

/** A job whose every slice ends at the first yield. */
function eagerJob(report, onPause = () => {}) {
  const job = new Job(report, async () => onPause(job));
  return Object.defineProperty(job, 'due', { value: true });
}

test('a cancelled task goes no further, and frees what it holds, innermost first', async () => {
  const events = [];
  function* holding(name, inner) {
    try {
      yield* inner;
      events.push(`${name} ended`);
    } finally {
      events.push(`${name} freed`);
    }
  }
  const job = eagerJob(undefined, (job) => Object.assign(job, { cancelled: true }));
  await assert.rejects(job.drive(holding('outer', holding('inner', [0.1, 0.2]))), /cancelled/);
  assert.deepEqual(events, ['inner freed', 'outer freed']);
});

test('shares are reported only when asked for, as they grow, and at the end', async () => {
  const reports = [];
  const job = eagerJob((progress) => reports.push(progress));
  function* task() {
    yield 0.5;
    job.reportShares((done) => ({ done }));
    yield* [0.01, undefined, 0.03, 0.04, 0.99, 1];
    return 'value';
  }
  assert.equal(await job.drive(task()), 'value');
  assert.deepEqual(reports, [{ done: 0.03 }, { done: 0.99 }, { done: 1 }]);
});
