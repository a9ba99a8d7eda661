/** A property for each attribute. Setting one sets the attribute. */
import { asText, fields } from '../../../wasm/contract/stored/fields.js';
import type { ViewState } from '../../../wasm/contract/stored/view-state.js';

interface Figure extends HTMLElement {
  readonly state?: ViewState;
}

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, next) => next.toUpperCase());

/** The question's properties follow the reader's changes, as the value of an input does. */
function currentValue(element: Figure, name: string): unknown {
  const { state } = element;
  if (state && name === 'query') return state.nodes.length === 1 ? state.nodes[0] : state.nodes;
  const field = state && fields.find((other) => other.name === name);
  return field ? field.get(state) : (element.getAttribute(name) ?? undefined);
}

function textFor(name: string, value: unknown): string {
  if (name === 'query' && typeof value === 'string' && value.startsWith('['))
    return asText([value]);
  const isWords = Array.isArray(value) && (name === 'controls' || name === 'panels');
  return isWords ? value.join(' ') : asText(value);
}

export function defineProperties(prototype: Figure, attributes: readonly string[]): void {
  for (const name of attributes) {
    if (Object.hasOwn(prototype, camelCase(name))) continue;
    Object.defineProperty(prototype, camelCase(name), {
      get(this: Figure) {
        return currentValue(this, name);
      },
      set(this: Figure, value: unknown) {
        if (value === undefined || value === null) this.removeAttribute(name);
        else this.setAttribute(name, textFor(name, value));
      },
    });
  }
}

/** Values that a script set before the element was defined would hide its properties. */
export function adoptEarlyValues(element: HTMLElement): void {
  for (const [name, value] of Object.entries(element)) {
    if (!Object.getOwnPropertyDescriptor(Object.getPrototypeOf(element), name)?.set) continue;
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
