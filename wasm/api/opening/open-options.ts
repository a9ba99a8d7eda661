import type { ReadOptions } from '../../contract/calls/open.js';
import { formatNames, type OpenOptions } from '../../contract/types/sources.js';
import { badOption, checkChoice, checkFlag, checkOptionNames } from '../../contract/validate.js';
import { isFile } from './chunks.js';

const FLAGS = ['directed', 'weighted', 'header', 'twoMode', 'distances'] as const;
const TEXTS = ['encoding', 'part'] as const;
const CHOICES = {
  format: formatNames,
  separator: [' ', '\t', ',', ';', '|'],
  repeats: ['merge', 'sum'],
  negatives: ['refuse', 'drop', 'absolute'],
  incomplete: ['skip', 'refuse'],
  decimal: ['.', ','],
  dates: ['day-first', 'month-first'],
};

const isCell = (cell: unknown) => typeof cell === 'string' && !/[\0\n]/.test(cell);

/** What each of the other options must be, in words and as a test. */
const OTHERS: Record<string, [wanted: string, fits: (value: unknown) => boolean]> = {
  title: [
    'false or a number of lines',
    (value) => typeof value === 'boolean' || (value as number) >>> 0 === value,
  ],
  minWeight: ['a number from 0', (value) => Number.isFinite(value) && (value as number) >= 0],
  split: [
    'one ASCII sign, such as ";", or false',
    (value) => value === false || (typeof value === 'string' && /^[ -/:-@[-`{-~]$/.test(value)),
  ],
  missing: ['a list of texts', (value) => Array.isArray(value) && value.every(isCell)],
};

export const FILE_KINDS = 'text, a Uint8Array, a Blob or a ReadableStream';

function checkColumns(columns: OpenOptions['columns'] = {}): OpenOptions['columns'] {
  checkOptionNames(columns, ['source', 'target', 'weight', 'time']);
  const given = Object.entries(columns).filter(([, column]) => column !== undefined);
  for (const [role, column] of given) {
    if (typeof column !== 'string' && (!Number.isInteger(column) || column < 0)) {
      throw badOption(`columns.${role}`, 'a name from the header or a position from 0', column);
    }
  }
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export function checkOpenOptions(source: unknown, options: OpenOptions): ReadOptions {
  const others = [...Object.keys(OTHERS), 'columns', 'nodes', 'signal', 'onProgress'];
  checkOptionNames(options, [...FLAGS, ...Object.keys(CHOICES), ...TEXTS, ...others]);
  const { nodes, signal: _signal, onProgress: _onProgress, ...read } = options;
  for (const name of FLAGS) checkFlag(name, read[name]);
  for (const name of TEXTS) {
    if (typeof (read[name] ?? '') !== 'string') throw badOption(name, 'text', read[name]);
  }
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = read[name as keyof typeof CHOICES];
    if (value !== undefined) checkChoice<string>(name, value, choices);
  }
  for (const [name, [wanted, fits]] of Object.entries(OTHERS)) {
    const value = read[name as keyof typeof read];
    if (value !== undefined && !fits(value)) throw badOption(name, wanted, value);
  }
  if (nodes !== undefined && !isFile(nodes)) throw badOption('nodes', FILE_KINDS, nodes);
  const columns = checkColumns(read.columns);
  return {
    ...read,
    columns,
    fileName: (source as File | undefined)?.name,
    encoding: typeof source === 'string' ? 'utf-8' : read.encoding,
  };
}
