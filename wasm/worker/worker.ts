/** The worker's entry. */
import { serve } from './calling/serve.js';
import * as handlers from './calls/index.js';
import { provideGroups } from './calls/overview/groups.js';
import type { Handlers } from './engine.js';

serve(handlers satisfies Handlers, provideGroups);
