import { once } from 'node:events';
import { type AllProgress, type NodeRanking, toCsv, toRows } from 'nearwalk';
import { rankedList } from '../../contract/ranked-list.js';
import { formatRank } from '../../contract/wording/lists.js';
import { formatCount, formatDuration, plural } from '../../contract/wording/numbers.js';
import { describeLists } from '../../contract/wording/outcome.js';
import { type Command, type Flag, type FlagValues, workersFlag } from '../command.js';
import { fileFlags, withGraph } from '../input/graph-file.js';
import { queryFlags, queryGlossary, queryOptions, tablePrecision } from '../input/query-flags.js';
import { formatIntervals } from '../output/intervals.js';
import { toJson } from '../output/json.js';
import { heading, printOutcome } from '../output/outcome.js';
import { table } from '../output/table.js';
import {
  clearProgress,
  print,
  printable,
  printFile,
  showProgress,
  warn,
} from '../output/terminal.js';

const FORMS = ['csv', 'json', 'table'] as const;

const formFlags: Flag[] = [
  { name: 'csv', description: 'One line for each listed node. The default in a pipe or a file.' },
  { name: 'json', description: "One line for each node: the API's row." },
  { name: 'table', description: 'A small table for each node. The default on a terminal.' },
];

const jobFlags: Flag[] = [
  ...queryFlags('ranking').flatMap((flag) => {
    if (flag.name === 'trace') return [];
    const description = 'See below. Default: the fastest that is certain.';
    return flag.name === 'method' ? { ...flag, description } : flag;
  }),
  workersFlag,
];

function formOf(values: FlagValues): (typeof FORMS)[number] {
  const form = FORMS.find((name) => values[name]);
  return form ?? (process.stdout.isTTY ? 'table' : 'csv');
}

const nameOf = ({ node, label }: { node: string; label: string }) =>
  label === node ? node : `${label} (${node})`;

function asTable(row: NodeRanking): string {
  const ranks = rankedList(row).results;
  const lines = formatIntervals(row.results).map(([score, lower, upper], index) => [
    `  ${formatRank(ranks[index])}`,
    score,
    `${lower} to ${upper}`,
    nameOf(row.results[index]),
  ]);
  const body = table(lines, ['right', 'right', 'right', 'left']) || '  No node to list.';
  return `${printable(nameOf(row))}${row.converged ? '' : ' (not settled)'}\n${body}\n`;
}

function csvWriter(): (row: NodeRanking) => void {
  let hasHeader = false;
  return (row) => {
    const lines = toRows(row);
    printFile(toCsv(hasHeader ? lines.map(Object.values) : lines));
    hasHeader ||= lines.length > 0;
  };
}

function onProgress({ phase, done, total }: AllProgress): void {
  const doing = phase === 'preparing' ? 'Preparing' : 'Ranking';
  showProgress(`${doing}: ${formatCount(done)} of ${plural(total, 'node')}`);
}

export const all: Command = {
  name: 'all',
  operands: ['FILE'],
  description: 'Ranks the nodes closest to every node.',
  flags: { Query: jobFlags, ...fileFlags, Output: formFlags },
  glossary: queryGlossary('ranking', { batch: true }),
  run({ operands: [file], values }) {
    const form = formOf(values);
    const write = {
      csv: csvWriter(),
      json: (row: NodeRanking) => print(toJson(row)),
      table: (row: NodeRanking) => print(asTable(row)),
    }[form];
    return withGraph(file, values, async (graph) => {
      const workers = values.workers as number | undefined;
      const started = performance.now();
      let last: NodeRanking | undefined;
      let unsettled = 0;
      for await (const row of graph.allNearest({
        ...queryOptions('ranking', values),
        ...(form === 'table' && tablePrecision(values)),
        workers,
        onProgress,
      })) {
        if (!last && form === 'table') {
          print(`${heading('Nearest to every node', row.measure, graph.summary)}\n`);
        }
        write(row);
        last = row;
        unsettled += Number(!row.converged);
        if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
      }
      clearProgress();
      if (!last) return;
      const outcome = describeLists(last, graph.summary.nodes, unsettled);
      if (unsettled > 0) warn(outcome);
      else if (form === 'table') {
        printOutcome(outcome, `Took ${formatDuration(performance.now() - started)}.`);
      }
    });
  },
};
