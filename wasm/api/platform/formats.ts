import source from 'nearwalk:formats-source';
import type { FormatsScript } from '../../read/formats/contract.js';

/** The readers of the rarer formats, from inside this script. A build may name a file instead. */
export const formatsScript = (): FormatsScript | Promise<FormatsScript> => ({ source });
