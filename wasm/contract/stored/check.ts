/** Links, saved pages and attributes come from outside, so nothing in them is taken on trust. */
import { NearwalkError } from '../errors.js';
import { measures, methods } from '../measures.js';
import { defaultViewState, type ViewState } from './view-state.js';

export const damaged = (message: string): NearwalkError => new NearwalkError('bad-input', message);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isText = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown) => typeof value === 'number';
const listOf = (test: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(test);
const recordOf = (test: (item: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.values(value).every((item) => item === undefined || test(item));
const keyOf = (table: object) => (value: unknown) => isText(value) && Object.hasOwn(table, value);

const isEdit = (edit: unknown) =>
  isRecord(edit) &&
  (edit.action === 'add' || edit.action === 'cut' || edit.action === 'merge') &&
  [edit.source, edit.target].every(isText) &&
  (edit.weight === undefined || isNumber(edit.weight));

type Rule = [holds: (value: unknown) => boolean, wanted: string];

const rules: Record<string, Rule> = {
  nodes: [listOf(isText), 'a list of names'],
  columns: [listOf(isText), 'a list of attributes'],
  weights: [recordOf(isNumber), 'a number for each node'],
  measure: [keyOf(measures), `one of ${Object.keys(measures).join(', ')}`],
  method: [keyOf(methods), `one of ${Object.keys(methods).join(', ')}`],
  values: [recordOf((value) => isNumber(value) || isText(value)), 'a value for each option'],
  edits: [listOf(isEdit), 'a list of { action: "add", "cut" or "merge", source, target, weight? }'],
  views: [recordOf(isRecord), 'an object for each view'],
};

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);

/** With no rule of its own, a value must be of its default's kind. */
function ruleFor(key: string, fallback: unknown): Rule {
  const kind = kindOf(fallback ?? '');
  return rules[key] ?? [(value) => value !== null && kindOf(value) === kind, `a ${kind}`];
}

/** The state with its gaps filled and its unknown keys dropped. Throws if a value is wrong. */
export function checkState(given: unknown): ViewState {
  if (!isRecord(given)) throw damaged('The question is missing.');
  const entries = Object.entries(defaultViewState()).map(([key, fallback]) => {
    const value = given[key];
    if (value === undefined) return [key, fallback];
    const [holds, wanted] = ruleFor(key, fallback);
    if (holds(value)) return [key, value];
    throw damaged(`"${key}" must be ${wanted}, not ${JSON.stringify(value).slice(0, 60)}.`);
  });
  return Object.fromEntries(entries);
}

/** Every release reads all the versions before its own. */
export function checkVersion(version: unknown, latest: number): void {
  if (!Number.isInteger(version) || Number(version) < 1) throw damaged('Its version is missing.');
  if (Number(version) <= latest) return;
  throw new NearwalkError(
    'unsupported-format',
    `A newer Nearwalk made it: it is version ${version}, and this one reads up to ${latest}. Update Nearwalk to open it.`,
  );
}
