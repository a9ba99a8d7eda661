/** Checks callers' arguments against the table of measures, before the worker sees them. */
import { NearwalkError } from './errors.js';
import {
  defaultMeasure,
  defaultTolerance,
  type MeasureName,
  type MethodName,
  measures,
  type ParameterInfo,
  type ParameterName,
  parameters,
} from './measures.js';
import type { NearestOptions } from './questions.js';

/** A query's options with every default filled in. */
export interface Question {
  measure: MeasureName;
  method: MethodName;
  values: Partial<Record<ParameterName, number>> & { tolerance: number };
  trace: boolean;
}

function show(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export function badOption(name: string, wanted: string, value: unknown): NearwalkError {
  return new NearwalkError('bad-option', `"${name}" must be ${wanted}, not ${show(value)}.`);
}

/** Refuses options that are not in `known`, and a wrong `signal` or `onProgress`. */
export function checkOptionNames(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw badOption('options', 'an object', options);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) {
      const message = `There is no option "${name}" here. Use one of: ${known.join(', ')}.`;
      throw new NearwalkError('unknown-option', message);
    }
    if (value === undefined) continue;
    if (name === 'signal' && typeof value?.throwIfAborted !== 'function') {
      throw badOption(name, 'an AbortSignal', value);
    }
    if (name === 'onProgress' && typeof value !== 'function') {
      throw badOption(name, 'a function', value);
    }
  }
}

export function checkChoice<Choice>(name: string, value: unknown, from: readonly Choice[]): Choice {
  if (from.includes(value as Choice)) return value as Choice;
  throw badOption(name, `one of ${from.join(', ')}`, value);
}

export function checkFlag(name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  throw badOption(name, 'true or false', value);
}

export function checkNumber(
  name: string,
  value: unknown,
  { min, max, integer }: Pick<ParameterInfo, 'min' | 'max' | 'integer'>,
): number {
  const inRange = typeof value === 'number' && value >= min && value <= max;
  if (inRange && (!integer || Number.isInteger(value))) return value;
  throw badOption(name, `a ${integer ? 'whole ' : ''}number from ${min} to ${max}`, value);
}

export function checkName(name: unknown): string {
  if (['string', 'number', 'bigint'].includes(typeof name)) return String(name);
  throw badOption('node', 'an id or a label', name);
}

export function checkFind(options: { limit?: number }): { limit: number } {
  checkOptionNames(options, ['limit', 'signal']);
  return { limit: checkNumber('limit', options.limit ?? 10, { min: 1, max: 1e4, integer: true }) };
}

export function checkQuestion(kind: 'ranking' | 'pair', options: object): Question {
  const numeric = (Object.keys(parameters) as ParameterName[]).filter(
    (name) => kind === 'ranking' || name !== 'k',
  );
  checkOptionNames(options, ['measure', 'method', ...numeric, 'trace', 'signal', 'onProgress']);
  const given: NearestOptions = options;

  const measureNames = Object.keys(measures) as MeasureName[];
  const measure = checkChoice('measure', given.measure ?? defaultMeasure, measureNames);
  const offered = measures[measure][kind];
  const method = checkChoice('method', given.method ?? offered[0], offered);

  const values: Question['values'] = { tolerance: defaultTolerance[kind] };
  for (const name of numeric) {
    const value = given[name] ?? parameters[name].default;
    if (value !== undefined) values[name] = checkNumber(name, value, parameters[name]);
  }
  return { measure, method, values, trace: checkFlag('trace', given.trace) ?? false };
}
