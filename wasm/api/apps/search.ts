import { type MeasureName, measures } from '../../contract/measures.js';
import type { Ranking } from '../../contract/types/answers.js';
import type { SearchAnswer, SearchOptions, SearchTerm } from '../../contract/types/applications.js';
import { badOption, checkQuestion, type Question } from '../../contract/validate.js';
import type { Connection } from '../connection.js';
import { nearest } from '../query.js';

/** What the thesis found best for each: docs/keyword-search.md. */
function measureFor(terms: SearchTerm[]): MeasureName {
  const hasWords = terms.some(({ type }) => type === 'word');
  return hasWords ? 'truncated-hitting-from' : 'truncated-commute';
}

function emptyRanking({ measure, method, values }: Question): Ranking {
  return {
    measure,
    method,
    guarantee: 'certain',
    converged: true,
    tolerance: values.tolerance,
    results: [],
    unlisted: measures[measure].closer === 'smaller' ? Number.POSITIVE_INFINITY : 0,
    explored: { nodes: 0, boundary: 0, edges: 0 },
    work: 0,
  };
}

export async function search(
  connection: Connection,
  text: unknown,
  options: SearchOptions,
): Promise<SearchAnswer> {
  checkQuestion('ranking', options);
  if (typeof text !== 'string') throw badOption('text', 'words or names in a string', text);
  const { signal, type = 'paper' } = options;
  const { members, ...reading } = await connection.call('findTerms', text, { signal });
  const { terms } = reading;
  const measure = options.measure ?? measureFor(terms);
  const question = checkQuestion('ranking', { ...options, measure, type });

  const ranking =
    members.length > 0
      ? await nearest(connection, { nodes: members, question }, options)
      : emptyRanking(question);
  const ids = ranking.results.map(({ node }) => node);
  const details = await connection.call('describeResults', { ids, terms }, { signal });
  const results = ranking.results.map((result, at) => ({ ...result, ...details[at] }));
  return { ...ranking, results, ...reading };
}
