import type { AttributeInfo } from '../attributes.js';
import type { NodeInfo } from '../types/answers.js';
import type { Call } from './call.js';

export declare const find: Call<{ text: string; limit: number }, NodeInfo[]>;

export declare const attributes: Call<null, AttributeInfo[]>;

/** Null stands for every node. */
export declare const describe: Call<string[] | null, NodeInfo[]>;
