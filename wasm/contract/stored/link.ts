/** The view as the fragment of a URL: `#v=2&sample=karate&node=1&measure=…&k=20`. */

import { checkVersion } from './check.js';
import { asText, readFields, readJson, writeFields } from './fields.js';
import { checkGraph, type StoredGraph } from './stored-graph.js';
import type { ViewState } from './view-state.js';

/** Version 2 adds fields, such as `where`, that change the answer and that version 1 would ignore. */
const VERSION = 2;

/** The field for each part of a stored graph. The long ones go last. */
const GRAPH_FIELDS = {
  sample: 'sample',
  title: 'title',
  kept: 'kept',
  reading: 'reading',
} as const;
const LONG_FIELDS = { nodes: 'node-table', data: 'graph' } as const;

export interface Link {
  graph: StoredGraph;
  state: ViewState;
}

export function writeLink({ graph, state }: Link): string {
  const parts = (names: object) =>
    Object.entries(names).flatMap(([key, name]) => {
      const value = graph[key as keyof StoredGraph];
      return value === undefined ? [] : [[name, asText(value)]];
    });
  const pairs = [
    ['v', String(VERSION)],
    ...parts(GRAPH_FIELDS),
    ...state.nodes.map((node) => ['node', node]),
    ...writeFields(state),
    ...parts(LONG_FIELDS),
  ];
  return `#${new URLSearchParams(pairs)}`;
}

/** Throws if it is damaged, or from a newer release. A link written by hand may leave out `v`. */
export function readLink(fragment: string): Link {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const version = Number(fields.get('v') ?? 1);
  checkVersion(version, VERSION);
  const graph = Object.entries({ ...GRAPH_FIELDS, ...LONG_FIELDS }).flatMap(([key, name]) => {
    const text = fields.get(name);
    return text === null ? [] : [[key, key === 'reading' ? readJson(name, text) : text]];
  });
  return {
    graph: checkGraph(Object.fromEntries(graph), version),
    state: readFields((name) => fields.get(name), fields.getAll('node')),
  };
}
