/** The worker's entry. */

import { serve } from './calling/serve.js';
import { calls } from './calls.js';

serve(calls);
