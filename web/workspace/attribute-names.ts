import type { Graph } from 'nearwalk';
import { computedName } from '../../wasm/contract/attributes.js';

/** The names of all the attributes that a question can use, known without reading every node. */
export function attributeNames({ summary: { attributes = [], types } }: Graph): string[] {
  const computed = [computedName('group', attributes), computedName('degree', attributes)];
  return [...new Set([...attributes, ...(types ? ['type'] : []), ...computed])];
}
