import { parameters } from '../../contract/measures.js';
import type {
  Duplicates,
  DuplicatesOptions,
  Overview,
  OverviewOptions,
  UnusualLinks,
  UnusualLinksOptions,
} from '../../contract/types/overview.js';
import { checkNumber, checkOptionNames, checkType } from '../../contract/validate.js';
import type { Connection } from '../connection.js';

const SHARED = ['signal', 'onProgress'];

const checkLength = ({ k }: UnusualLinksOptions) => checkNumber('k', k ?? 10, parameters.k);

export function overview(connection: Connection, options: OverviewOptions): Promise<Overview> {
  checkOptionNames(options, ['seed', ...SHARED]);
  const seed = checkNumber('seed', options.seed ?? 1, parameters.seed);
  return connection.call('overview', { seed }, options);
}

export function unusualLinks(
  connection: Connection,
  options: UnusualLinksOptions,
): Promise<UnusualLinks> {
  checkOptionNames(options, ['k', ...SHARED]);
  return connection.call('unusualLinks', { k: checkLength(options) }, options);
}

export function duplicates(
  connection: Connection,
  options: DuplicatesOptions,
): Promise<Duplicates> {
  checkOptionNames(options, ['k', 'type', ...SHARED]);
  const type = checkType(options.type);
  return connection.call('duplicates', { k: checkLength(options), type }, options);
}
