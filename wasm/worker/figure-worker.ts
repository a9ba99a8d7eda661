/** The entry of the element's worker, which has no room for batch jobs and applications. */
import { excerpt } from './apps/excerpt.js';
import { serve } from './calling/serve.js';
import * as edit from './jobs/edit.js';
import * as find from './jobs/find.js';
import * as learn from './jobs/learn.js';
import * as open from './jobs/open.js';
import * as query from './jobs/query.js';

serve({ ...open, ...find, ...query, ...edit, ...learn, excerpt });
