import { toJson as answerToJson } from 'nearwalk';
import type { Flag } from '../command.js';
import { printable } from './terminal.js';

export const jsonFlag: Flag = { name: 'json', description: "Print the API's answer as JSON." };

/** One line of JSON that is safe for a terminal. */
export const toJson = (value: unknown): string => printable(answerToJson(value));
