/** Checks callers' arguments against the table of measures, before the worker sees them. */
import type { Where } from './attributes.js';
import { NearwalkError } from './errors.js';
import {
  defaultMeasure,
  defaultOf,
  defaultTolerance,
  type MeasureName,
  type MethodName,
  measures,
  type ParameterInfo,
  type ParameterName,
  parameters,
} from './measures.js';
import type { NearestOptions } from './types/questions.js';

/** A query's options with every default filled in. */
export interface Question {
  measure: MeasureName;
  method: MethodName;
  values: Partial<Record<ParameterName, number>> & { tolerance: number };
  excludeNeighbors: boolean;
  type?: string;
  where?: Where;
  cache: boolean;
  trace: boolean;
  pictureNodes: number;
}

/** A node of a query. */
export interface Member {
  name: string;
  weight: number;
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

export function checkType(type: unknown): string | undefined {
  if (type === undefined || typeof type === 'string') return type;
  throw badOption('type', 'text', type);
}

/** The core takes a parameter's words as -1, -2 and so on, in the order of the table. */
export function checkNumber(
  name: string,
  value: unknown,
  { min, max, integer, words = [] }: Pick<ParameterInfo, 'min' | 'max' | 'integer' | 'words'>,
): number {
  if (words.includes(value as string)) return -1 - words.indexOf(value as string);
  const inRange = typeof value === 'number' && value >= min && value <= max;
  if (inRange && (!integer || Number.isInteger(value))) return value;
  const range = min === Number.MIN_VALUE ? 'above 0' : `from ${min} to ${max}`;
  const number = `a ${integer ? 'whole ' : ''}number ${range}`;
  throw badOption(name, [number, ...words.map(show)].join(' or '), value);
}

export function checkName(name: unknown): string {
  if (['string', 'number', 'bigint'].includes(typeof name)) return String(name);
  throw badOption('node', 'an id or a label', name);
}

function checkMember(member: unknown): Member {
  if (typeof member !== 'object' || member === null) return { name: checkName(member), weight: 1 };
  const { node, weight = 1 } = Array.isArray(member)
    ? { node: member[0], weight: member[1] }
    : (member as { node?: unknown; weight?: unknown });
  if (typeof weight !== 'number' || !(weight > 0 && weight < Number.POSITIVE_INFINITY)) {
    throw badOption('weight', 'a positive number', weight);
  }
  return { name: checkName(node), weight };
}

export function checkNodes(query: unknown): Member[] {
  if (typeof query !== 'object' || query === null) return [checkMember(query)];
  const members =
    Symbol.iterator in query ? [...(query as Iterable<unknown>)] : Object.entries(query);
  if (members.length === 0) throw new NearwalkError('bad-option', 'Name at least one node.');
  return members.map(checkMember);
}

export function checkFind(options: { limit?: number }): { limit: number } {
  checkOptionNames(options, ['limit', 'signal']);
  return { limit: checkNumber('limit', options.limit ?? 10, { min: 1, max: 1e4, integer: true }) };
}

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

function isCondition(condition: unknown): boolean {
  const isEnd = (end: unknown) => typeof end === 'string' || Number.isFinite(end);
  const isValue = (value: unknown) => isEnd(value) || typeof value === 'boolean';
  if (Array.isArray(condition)) return condition.every(isValue);
  if (!isPlainObject(condition)) return isValue(condition);
  const { min, max, ...others } = condition;
  const isOpenOrEnd = (end: unknown) => end === undefined || isEnd(end);
  return Object.keys(others).length === 0 && [min, max].every(isOpenOrEnd);
}

/** Nothing, if it has no condition. */
function checkWhere(where: unknown): Where | undefined {
  if (where === undefined) return undefined;
  if (!isPlainObject(where)) throw badOption('where', 'an object of conditions', where);
  const given = Object.entries(where).filter(([, condition]) => condition !== undefined);
  for (const [name, condition] of given) {
    if (isCondition(condition)) continue;
    const message = `The condition on ${show(name)} must be a value, a list of values, or { min, max }.`;
    throw new NearwalkError('bad-option', message);
  }
  return given.length > 0 ? (Object.fromEntries(given) as Where) : undefined;
}

/** `more` names the caller's own further options. */
export function checkQuestion(
  kind: 'ranking' | 'pair',
  options: object,
  more: readonly string[] = ['trace', 'pictureNodes'],
): Question {
  const numeric = (Object.keys(parameters) as ParameterName[]).filter(
    (name) => kind === 'ranking' || !parameters[name].rankingOnly,
  );
  const filters = kind === 'ranking' ? ['excludeNeighbors', 'type', 'where'] : [];
  const shared = ['cache', ...more, 'signal', 'onProgress'];
  checkOptionNames(options, ['measure', 'method', ...numeric, ...filters, ...shared]);
  const given: NearestOptions = options;

  const measureNames = Object.keys(measures) as MeasureName[];
  const measure = checkChoice('measure', given.measure ?? defaultMeasure, measureNames);
  const offered = measures[measure][kind];
  if (offered.length === 0) {
    const call = kind === 'ranking' ? 'between' : 'nearest';
    throw new NearwalkError(
      'bad-option',
      `"${measure}" gives no ${kind}. Use it with \`${call}\`.`,
    );
  }
  const method = checkChoice('method', given.method ?? offered[0], offered);

  const values: Question['values'] = { tolerance: defaultTolerance[kind] };
  for (const name of numeric) {
    const value = given[name] ?? defaultOf(name, measure);
    if (value !== undefined) values[name] = checkNumber(name, value, parameters[name]);
  }
  if (given.within !== undefined) values.k = given.k ?? parameters.k.max;

  return {
    measure,
    method,
    values,
    excludeNeighbors: checkFlag('excludeNeighbors', given.excludeNeighbors) ?? false,
    type: checkType(given.type),
    where: checkWhere(given.where),
    cache: checkFlag('cache', given.cache) ?? true,
    trace: checkFlag('trace', given.trace) ?? false,
    pictureNodes: checkNumber('pictureNodes', given.pictureNodes ?? 260, {
      min: 10,
      max: Infinity,
    }),
  };
}
