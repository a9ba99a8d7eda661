import { type SearchAnswer, toRows } from 'nearwalk';
import { rankedList } from '../../../contract/ranked-list.js';
import { formatRank } from '../../../contract/wording/lists.js';
import { describeEffort, describeRanking } from '../../../contract/wording/outcome.js';
import type { Command } from '../../command.js';
import { fileFlags, withGraph } from '../../input/graph-file.js';
import { queryFlags, queryGlossary, queryOptions } from '../../input/query-flags.js';
import { dataFlags, printData } from '../../output/exports.js';
import { formatIntervals } from '../../output/intervals.js';
import { heading, printOutcome, showQueryProgress } from '../../output/outcome.js';
import { table } from '../../output/table.js';
import { print, printable, warn } from '../../output/terminal.js';

const OWN_HELP: Record<string, string> = {
  measure: 'See below. Default: truncated-hitting-from, or truncated-commute for authors alone.',
  type: 'List papers, words or authors. Default: paper.',
};

function resultsTable(answer: SearchAnswer): string {
  const { results } = rankedList(answer);
  const rows = formatIntervals(results).flatMap(([score], index) => {
    const { label, authors } = results[index];
    const byline = authors.length > 0 ? [['', '', `  ${authors.join('; ')}`]] : [];
    return [[formatRank(results[index]), score, label], ...byline];
  });
  return table([['rank', 'score', 'title'], ...rows], ['right', 'right', 'left']);
}

export const search: Command = {
  name: 'search',
  operands: ['FILE', 'WORD...'],
  description: 'In a table of papers, ranks those closest to some words or authors.',
  flags: {
    Query: queryFlags('ranking').map((flag) => ({
      ...flag,
      description: OWN_HELP[flag.name] ?? flag.description,
    })),
    ...fileFlags,
    Output: dataFlags,
  },
  glossary: queryGlossary('ranking'),
  run: ({ operands: [file, ...words], values }) =>
    withGraph(file, values, async (graph) => {
      const options = { ...queryOptions('ranking', values), onProgress: showQueryProgress };
      const started = performance.now();
      const answer = await graph.search(words.join(' '), options);
      const elapsed = performance.now() - started;
      if (printData(answer, toRows, values)) return;

      const { terms, unknown, results, measure } = answer;
      if (unknown.length > 0) warn(`No word or author matches: ${unknown.join(', ')}.`);
      if (results.length === 0) return print('Nothing to list.');
      const subject = `Nearest to ${terms.map(({ text, type }) => `${text} (${type})`).join(', ')}`;
      print(`${heading(subject, measure, graph.summary)}\n\n${resultsTable(answer)}\n`);
      printOutcome(
        describeRanking(answer),
        describeEffort(answer.explored, graph.summary.edges, elapsed),
      );
      const suggested = answer.suggestions.map(({ label }) => label).join(', ');
      if (suggested) print(`Words to add: ${printable(suggested)}.`);
    }),
};
