import { randomUUID } from 'node:crypto';
import type { Flag } from '../command.js';
import { printable } from './terminal.js';

export const jsonFlag: Flag = { name: 'json', description: "Print the API's answer as JSON." };

/**
 * One line of JSON. Infinity, which `JSON.stringify` turns into null, becomes 1e999: a valid number
 * that JavaScript and Python read back as infinity.
 */
export function toJson(value: unknown): string {
  // No name in a graph can be mistaken for this.
  const marker = randomUUID();
  const text = JSON.stringify(value, (_key, item) => {
    if (item === Infinity) return marker;
    return item === -Infinity ? `-${marker}` : item;
  });
  return printable(text.replaceAll(`"${marker}"`, '1e999').replaceAll(`"-${marker}"`, '-1e999'));
}
