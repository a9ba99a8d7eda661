/** The worker's entry. */
import { serve } from './calling/serve.js';
import * as handlers from './calls/index.js';

serve(handlers);
