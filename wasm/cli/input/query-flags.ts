/** The flags of a query, derived from the API's tables. The API checks their values. */

import {
  defaultMeasure,
  type MeasureInfo,
  type MethodName,
  measures,
  methods,
  type NearestOptions,
  parameters,
} from 'nearwalk';
import type { QuestionKind } from '../../contract/stored/view-state.js';
import { precisionToShow } from '../../contract/wording/lists.js';
import { type Flag, type FlagValues, optionsFrom, type Terms } from '../command.js';
import { whereFlag, whereOf } from './where-flag.js';

const filterFlags: Flag[] = [
  { name: 'excludeNeighbors', description: 'Leave out the neighbours, to suggest new links.' },
  { name: 'type', value: 'NAME', description: 'List only nodes of this type.' },
  whereFlag,
];

/** "0.15, or 0.4 for affinity". */
function defaultsOf(name: string, usual: number | string): string {
  const others = Object.entries(measures).flatMap(([measure, { defaults }]) => {
    const [, own] = Object.entries(defaults ?? {}).find(([key]) => key === name) ?? [];
    return own === undefined ? [] : [`${own} for ${measure}`];
  });
  return [usual, ...others].join(', or ');
}

export function queryFlags(kind: QuestionKind): Flag[] {
  const numeric = Object.entries(parameters)
    .filter(([, info]) => kind === 'ranking' || !info.rankingOnly)
    .map(([name, info]): Flag => {
      const only = info.methods ? ` For ${info.methods.join(' and ')}.` : '';
      const fallback =
        info.default === undefined ? '' : ` Default: ${defaultsOf(name, info.default)}.`;
      return {
        name,
        short: name.length === 1 ? name : undefined,
        value: [info.integer ? 'N' : 'X', ...(info.words ?? [])].join('|'),
        words: info.words,
        numeric: true,
        description: info.description + only + fallback,
      };
    });
  return [
    { name: 'measure', value: 'NAME', description: `See below. Default: ${defaultMeasure}.` },
    { name: 'method', value: 'NAME', description: "See below. Default: the measure's first." },
    ...numeric,
    ...(kind === 'ranking' ? filterFlags : []),
    { name: 'trace', description: 'Add every round and the explored neighbourhood to the JSON.' },
  ];
}

export function queryGlossary(
  kind: QuestionKind,
  { batch = false } = {},
): Record<'Measures' | 'Methods', Terms> {
  const offered = Object.entries(measures).filter(([, info]) => info[kind].length > 0);
  const methodsOf = (info: MeasureInfo) => [...info[kind], ...((batch && info.batch) || [])];
  const used = new Set(offered.flatMap(([, info]) => methodsOf(info)));
  return {
    Measures: offered.map(([name, info]) => [
      name,
      `${info.description} By ${methodsOf(info).join(', ')}.`,
    ]),
    Methods: [...used].map((name) => [name, methods[name].description]),
  };
}

export function queryOptions(
  kind: QuestionKind,
  values: FlagValues,
): Omit<NearestOptions, 'onProgress'> {
  const where = kind === 'ranking' && values.where !== undefined && { where: whereOf(values) };
  return { ...optionsFrom(queryFlags(kind), values), ...where };
}

/** A table for people asks for a proved order. Output for programs keeps the API's default. */
export function tablePrecision(values: FlagValues): { precision?: number } {
  const isForPrograms = values.json || values.csv || values.graphml;
  if (isForPrograms || values.precision !== undefined) return {};
  return { precision: precisionToShow(values.method as MethodName) };
}
