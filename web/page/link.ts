/** The view as the fragment of a URL: `#v=1&sample=karate&node=1&measure=…&k=20`. */
import { type MeasureName, type MethodName, measures, methods, parameters } from 'nearwalk';
import { defaultViewState, type ViewState } from '../state/view-state.js';

const VERSION = '1';

export interface Link {
  sample?: string;
  state: ViewState;
}

export function writeLink({ sample, state }: Link): string {
  const fields = new URLSearchParams({ v: VERSION });
  if (sample) fields.set('sample', sample);
  fields.set('view', state.view);
  for (const node of state.nodes) fields.append('node', node);
  fields.set('measure', state.measure);
  if (state.method) fields.set('method', state.method);
  for (const [name, value] of Object.entries(state.values)) {
    if (value !== undefined) fields.set(name, String(value));
  }
  return `#${fields}`;
}

/** Unknown names fall back to the defaults. The API judges the numbers. */
export function readLink(fragment: string): Link {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const state = defaultViewState();
  if ((fields.get('v') ?? VERSION) !== VERSION) return { state };
  const measure = fields.get('measure') ?? '';
  const method = fields.get('method') ?? '';
  state.view = fields.get('view') ?? state.view;
  state.nodes = fields.getAll('node');
  if (Object.hasOwn(measures, measure)) state.measure = measure as MeasureName;
  if (Object.hasOwn(methods, method)) state.method = method as MethodName;
  const given = Object.keys(parameters).filter((name) => fields.get(name));
  state.values = Object.fromEntries(given.map((name) => [name, Number(fields.get(name))]));
  return { sample: fields.get('sample') ?? undefined, state };
}
