import type { ExplainOptions, Explanation } from '../contract/types/explanations.js';
import type { NodeName } from '../contract/types/questions.js';
import { checkName, checkQuestion } from '../contract/validate.js';
import type { Connection } from './connection.js';

export function explain(
  connection: Connection,
  a: NodeName,
  b: NodeName,
  options: ExplainOptions,
): Promise<Explanation> {
  const question = checkQuestion('pair', options, []);
  const request = { a: checkName(a), b: checkName(b), question, tolerance: options.tolerance };
  return connection.call('explain', request, options);
}
