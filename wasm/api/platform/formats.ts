import source from 'nearwalk:formats-source';
import type { FormatsScript } from '../../contract/calls/open.js';
import { besideWorker, FORMATS_FILE } from './settings.js';

/** The readers of the rarer formats. A policy that forbids a worker from a blob forbids these too. */
export function formatsScript(): FormatsScript {
  const url = besideWorker(FORMATS_FILE);
  return url ? { url } : { source };
}
