/** The entry of the element's worker, which has no room for batch jobs and applications. */

import { serve } from './calling/serve.js';
import { excerpt } from './calls/apps/excerpt.js';
import * as edit from './calls/edit.js';
import { explain } from './calls/explain.js';
import * as find from './calls/find.js';
import * as learn from './calls/learn.js';
import * as open from './calls/open.js';
import * as query from './calls/query.js';

serve({ ...open, ...find, ...query, ...edit, ...learn, excerpt, explain });
