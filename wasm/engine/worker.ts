/** The worker's entry. */
import { calls } from './calls.js';
import { serve } from './serve.js';

serve(calls);
