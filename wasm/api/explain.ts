import type { ExplainOptions, Explanation, Way } from '../contract/types/explanations.js';
import type { NodeName } from '../contract/types/questions.js';
import { checkName, checkQuestion } from '../contract/validate.js';
import type { Connection } from './connection.js';

export async function explain(
  connection: Connection,
  a: NodeName,
  b: NodeName,
  options: ExplainOptions,
  directed: boolean,
): Promise<Explanation> {
  const question = checkQuestion('pair', options, []);
  const request = { a: checkName(a), b: checkName(b), question, tolerance: options.tolerance };
  const explanation = connection.call('explain', request, options);
  if (!directed) return explanation;

  async function way(a: string, b: string): Promise<Way> {
    const question = checkQuestion('pair', { measure: 'hops' }, []);
    const { hops, direct } = await connection.call('explain', { a, b, question }, options);
    return { hops, direct };
  }
  // They are sent together, so that no edit comes between them.
  const [found, out, back] = await Promise.all([
    explanation,
    way(request.a, request.b),
    way(request.b, request.a),
  ]);
  return { ...found, ways: { out, back } };
}
