/** Copying the open graph to the workers of a pool. */
import type { Call } from './call.js';

/** A graph as plain data, which the API passes from one worker to another unread. */
export type Snapshot = object;

/** About how much memory a busy worker with a copy of this graph takes. */
export declare const copyBytes: Call<null, number>;
export declare const snapshot: Call<null, Snapshot>;
export declare const restore: Call<Snapshot, void>;
