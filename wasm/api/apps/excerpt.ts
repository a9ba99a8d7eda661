import type { Excerpt, ExcerptOptions } from '../../contract/types/applications.js';
import { checkName, checkNumber, checkOptionNames } from '../../contract/validate.js';
import type { Connection } from '../connection.js';

export function excerpt(
  connection: Connection,
  start: string,
  options: ExcerptOptions,
): Promise<Excerpt> {
  checkOptionNames(options, ['around', 'limit', 'signal']);
  const around = checkName(options.around ?? start);
  const limit = checkNumber('limit', options.limit ?? 1000, { min: 1, max: 1e5, integer: true });
  return connection.call('excerpt', { around, limit }, options);
}
