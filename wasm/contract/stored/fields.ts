/**
 * The view's state as named pieces of text: the fields of a link, and the element's attributes.
 * They derive from the default state and the API's tables, so new options need no line here.
 */
import { type ParameterName, parameters } from '../measures.js';
import { kebabCase } from '../wording/names.js';
import { checkState, damaged } from './check.js';
import { defaultViewState, type ViewState } from './view-state.js';

export interface Field {
  /** In kebab case. */
  name: string;
  get(state: ViewState): unknown;
  /** With no text, the default. */
  set(state: ViewState, text?: string): ViewState;
}

/** As in HTML, a flag that is present is on. */
export const readFlag = (text: string): boolean => text !== 'false';

export function readJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(`"${name}" is not valid JSON.`);
  }
}

export const asText = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

function stateField([key, fallback]: [string, unknown]): Field {
  const name = kebabCase(key);
  function read(text: string): unknown {
    if (typeof fallback === 'boolean') return readFlag(text);
    if (typeof fallback === 'number') return Number(text);
    return typeof fallback === 'object' ? readJson(name, text) : text;
  }
  const isUnset = (text?: string) => text === undefined || (!text && typeof fallback !== 'boolean');
  return {
    name,
    get: (state) => state[key as keyof ViewState],
    set: (state, text) => ({ ...state, [key]: isUnset(text) ? fallback : read(text as string) }),
  };
}

/** The API judges these values, and a few take a word in place of a number. */
function parameterField(key: ParameterName): Field {
  return {
    name: kebabCase(key),
    get: ({ values }) => values[key],
    set(state, text) {
      const { [key]: _, ...values } = state.values;
      if (!text?.trim()) return { ...state, values };
      const value = Number.isNaN(Number(text)) ? text : Number(text);
      return { ...state, values: { ...values, [key]: value } };
    },
  };
}

const { nodes: _nodes, values: _values, ...plain } = defaultViewState();

/** All but the query's nodes, which links and attributes each spell in their own way. */
export const fields: readonly Field[] = [
  ...Object.entries(plain).map(stateField),
  ...(Object.keys(parameters) as ParameterName[]).map(parameterField),
];

/** The fields that differ from their defaults. The measure too, as its default may change. */
export function writeFields(state: ViewState): [name: string, text: string][] {
  const blank = defaultViewState();
  return fields.flatMap(({ name, get }) => {
    const text = asText(get(state));
    const isDefault = get(state) === undefined || text === asText(get(blank));
    return isDefault && name !== 'measure' ? [] : [[name, text]];
  });
}

/** Throws if a field is damaged. */
export function readFields(
  textOf: (name: string) => string | null,
  nodes: unknown,
  some = fields,
  base = defaultViewState(),
): ViewState {
  const read = some.reduce(
    (state, field) => field.set(state, textOf(field.name) ?? undefined),
    base,
  );
  return checkState({ ...read, nodes });
}
