/** Everything the API can ask of the worker. A call is `(engine, input, job) => value`. */
import * as apps from './apps/index.js';
import * as all from './jobs/all.js';
import * as copy from './jobs/copy.js';
import * as edit from './jobs/edit.js';
import * as evaluate from './jobs/evaluate.js';
import * as find from './jobs/find.js';
import * as learn from './jobs/learn.js';
import * as open from './jobs/open.js';
import * as query from './jobs/query.js';

export const calls = {
  ...open,
  ...apps,
  ...find,
  ...query,
  ...all,
  ...copy,
  ...edit,
  ...evaluate,
  ...learn,
};

export type Calls = typeof calls;
