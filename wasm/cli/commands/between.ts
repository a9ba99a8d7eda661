import type { Command } from '../command.js';
import { warnOfGuesses, withGraph } from '../input/graph-file.js';
import { queryFlags, queryGlossary, queryOptions } from '../input/query-flags.js';
import { readingFlags } from '../input/reading-flags.js';
import { jsonFlag, toJson } from '../output/json.js';
import { formatIntervals } from '../output/numbers.js';
import { heading, outcome, showQueryProgress } from '../output/outcome.js';
import { table } from '../output/table.js';
import { print } from '../output/terminal.js';

export const between: Command = {
  name: 'between',
  operands: ['FILE', 'A', 'B'],
  description: 'Scores node B when node A is the query.',
  flags: { Query: queryFlags('pair'), Reading: readingFlags, Output: [jsonFlag] },
  glossary: queryGlossary('pair'),
  run: ({ operands: [file, a, b], values }) =>
    withGraph(file, values, async (graph) => {
      const options = { ...queryOptions('pair', values), onProgress: showQueryProgress };
      const started = performance.now();
      const answer = await graph.between(a, b, options);
      const elapsed = performance.now() - started;
      if (values.json) return print(toJson(answer));

      warnOfGuesses(graph);
      const rows = [['score', 'lower', 'upper'], ...formatIntervals([answer])];
      print(`${heading(`${a} and ${b}`, answer.measure, graph.summary)}\n`);
      print(`${table(rows, ['right', 'right', 'right'])}\n`);
      print(outcome('Score', answer, graph.summary, elapsed));
    }),
};
