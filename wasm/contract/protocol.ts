/** The messages between the API and its worker. Each carries the id of its call. */
import { type ErrorCode, type ErrorDetails, NearwalkError, outOfMemory } from './errors.js';

export type Request = { id: number } & (
  | { call: string; input: unknown; wantsProgress: boolean }
  | { cancel: true }
);

export type Reply = { id: number } & (
  | { value: unknown }
  | { progress: unknown }
  | { failure: Failure }
);

export interface Failure extends ErrorDetails {
  code: ErrorCode;
  message: string;
}

/** Cloning an error drops its class and its own fields, so it travels as plain data. */
export function toFailure(error: unknown): Failure {
  if (error instanceof RangeError && /allocat|string length/i.test(error.message)) {
    return toFailure(outOfMemory());
  }
  if (!NearwalkError.is(error)) {
    return { code: 'internal', message: `The engine failed: ${String(error)}` };
  }
  const { name: _, ...fields } = error;
  return { ...fields, message: error.message };
}

export function fromFailure({ code, message, ...details }: Failure): NearwalkError {
  return new NearwalkError(code, message, details);
}
