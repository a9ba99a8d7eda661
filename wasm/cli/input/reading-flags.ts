/** The flags that say how to read FILE: the options of `openGraph`. */
import { formatNames, type OpenOptions } from 'nearwalk';
import { kebabCase } from '../../contract/wording/names.js';
import { type Flag, type FlagValues, UsageError } from '../command.js';

const ROLES = ['source', 'target', 'weight', 'time'] as const;
/** The flags whose values are those of the API. */
const AS_GIVEN = [
  'format',
  'encoding',
  'part',
  'repeats',
  'negatives',
  'minWeight',
  'incomplete',
  'decimal',
  'dates',
];
const SEPARATORS = new Map([
  ['space', ' '],
  ['tab', '\t'],
]);

export const readingFlags: readonly Flag[] = [
  { name: 'directed', description: 'Each row is an arc from its source to its target.' },
  { name: 'undirected', description: 'Each row is an edge, whatever the file says.' },
  { name: 'weighted', description: 'Require weights. They are used anyway if the file has them.' },
  { name: 'unweighted', description: 'Ignore the weights.' },
  { name: 'header', description: 'The first row names the columns.' },
  { name: 'noHeader', description: 'The first row is an edge.' },
  { name: 'noTitle', description: 'No row above the table is a title.' },
  {
    name: 'titleLines',
    value: 'N',
    numeric: true,
    description: 'So many lines above the table are a title.',
  },
  { name: 'separator', value: 'S', description: 'Between fields: space, tab, or one of , ; |' },
  { name: 'twoMode', description: 'Sources and targets are two kinds of node, even if ids match.' },
  { name: 'oneMode', description: 'They are one kind, whatever the headings suggest.' },
  ...ROLES.map((role) => ({
    name: `${role}Column`,
    value: 'COLUMN',
    description: `Where the ${role} is: a header name, or a position from 0.`,
  })),
  {
    name: 'repeats',
    value: 'HOW',
    description: 'Repeated rows without weights: merge (the default) or sum.',
  },
  { name: 'distances', description: 'The weights are lengths. Each becomes the strength 1 / x.' },
  { name: 'strengths', description: 'They are strengths, whatever their heading suggests.' },
  {
    name: 'negatives',
    value: 'HOW',
    description: 'Negative weights: refuse (the default), drop or absolute.',
  },
  {
    name: 'minWeight',
    value: 'X',
    numeric: true,
    description: 'Drop the edges that are weaker than this.',
  },
  { name: 'split', value: 'SIGN', description: 'A cell holds several nodes, with this between.' },
  { name: 'noSplit', description: 'Each cell is one node.' },
  {
    name: 'incomplete',
    value: 'HOW',
    description: 'Rows that lack an end: skip or refuse. By default only full rows are skipped.',
  },
  {
    name: 'missing',
    value: 'LIST',
    description: 'The cells that have no value, between commas. Default: NA, NULL and such.',
  },
  { name: 'decimal', value: 'MARK', description: 'The decimal mark of the weights: . or ,' },
  {
    name: 'dates',
    value: 'ORDER',
    description: 'How to read 04/03/2021: day-first or month-first.',
  },
  { name: 'nodes', value: 'FILE', description: 'A table of nodes: ids, labels and attributes.' },
  {
    name: 'format',
    value: 'NAME',
    description: `Default: told by content. One of ${formatNames.join(', ')}.`,
  },
  { name: 'encoding', value: 'NAME', description: 'Such as shift_jis. Default: told by content.' },
  { name: 'part', value: 'NAME', description: 'The file of a zip, or the sheet of a workbook.' },
];

/** True for the first of two opposite switches, false for the second. */
function eitherWay(values: FlagValues, yes: string, no: string): boolean | undefined {
  if (values[yes] && values[no]) {
    throw new UsageError(`Give --${kebabCase(yes)} or --${kebabCase(no)}, not both.`);
  }
  return values[yes] || values[no] ? Boolean(values[yes]) : undefined;
}

export function readingOptions(values: FlagValues): OpenOptions {
  const columns = ROLES.flatMap((role) => {
    const column = values[`${role}Column`];
    if (typeof column !== 'string') return [];
    return [[role, /^\d+$/.test(column) ? Number(column) : column]];
  });
  return {
    directed: eitherWay(values, 'directed', 'undirected'),
    weighted: eitherWay(values, 'weighted', 'unweighted'),
    header: eitherWay(values, 'header', 'noHeader'),
    twoMode: eitherWay(values, 'twoMode', 'oneMode'),
    title: values.noTitle ? false : (values.titleLines as number | undefined),
    distances: eitherWay(values, 'distances', 'strengths'),
    split: eitherWay(values, 'split', 'noSplit') && String(values.split),
    missing: (values.missing as string | undefined)?.split(',').filter(Boolean),
    ...Object.fromEntries(AS_GIVEN.map((name) => [name, values[name]])),

    separator: (SEPARATORS.get(String(values.separator)) ??
      values.separator) as OpenOptions['separator'],
    columns: columns.length > 0 ? Object.fromEntries(columns) : undefined,
  };
}
