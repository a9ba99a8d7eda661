/** The flags that say how to read FILE: the options of `openGraph`. */
import { formatNames, type OpenOptions } from 'nearwalk';
import { kebabCase } from '../../contract/wording/names.js';
import { type Flag, type FlagValues, UsageError } from '../command.js';

const ROLES = ['source', 'target', 'weight', 'time'] as const;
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

export function readingOptions(path: string, values: FlagValues): OpenOptions {
  const columns = ROLES.flatMap((role) => {
    const column = values[`${role}Column`];
    if (typeof column !== 'string') return [];
    return [[role, /^\d+$/.test(column) ? Number(column) : column]];
  });
  const isSif = columns.length === 0 && /\.sif(\.gz)?$/i.test(path);
  return {
    directed: eitherWay(values, 'directed', 'undirected'),
    weighted: eitherWay(values, 'weighted', 'unweighted'),
    header: eitherWay(values, 'header', 'noHeader'),
    twoMode: eitherWay(values, 'twoMode', 'oneMode'),
    title: values.noTitle ? false : undefined,
    encoding: values.encoding as string | undefined,
    part: values.part as string | undefined,
    separator: (SEPARATORS.get(String(values.separator)) ??
      values.separator) as OpenOptions['separator'],
    columns: columns.length > 0 ? Object.fromEntries(columns) : undefined,
    repeats: values.repeats as OpenOptions['repeats'],
    format: (values.format ?? (isSif ? 'sif' : undefined)) as OpenOptions['format'],
  };
}
