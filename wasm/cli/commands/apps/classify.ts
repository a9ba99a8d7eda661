import {
  type Classification,
  type ClassifyOptions,
  type Graph,
  NearwalkError,
  toCsv,
} from 'nearwalk';
import { plural } from '../../../contract/wording/numbers.js';
import { type Command, type Flag, optionsFrom, UsageError, workersFlag } from '../../command.js';
import { openInput } from '../../input/files.js';
import { fileFlags, withGraph } from '../../input/graph-file.js';
import { jsonFlag, toJson } from '../../output/json.js';
import { table } from '../../output/table.js';
import { print, printFile, showShare, warn } from '../../output/terminal.js';

const walkFlags: Flag[] = [
  {
    name: 'discount',
    value: 'X',
    numeric: true,
    description: 'The chance that a walk lives on after each step. Default: 0.95.',
  },
  {
    name: 'follow',
    value: 'WAY',
    description: 'The arcs to take: both, out or in. Default: both.',
  },
  workersFlag,
];

const markFlags: Flag[] = [
  { name: 'column', value: 'NAME', description: 'The column of LABELS that holds the labels.' },
  {
    name: 'attribute',
    value: 'NAME',
    description: "Take the labels from the nodes' attribute, in place of LABELS.",
  },
  { name: 'noBalance', description: 'Let a label with more marks weigh more.' },
];

async function readMarks(graph: Graph, path: string, column?: string) {
  const file = await openInput(path);
  try {
    const { marks, skipped } = await graph.readLabels(file.stream, { column });
    if (skipped.length > 0) {
      warn(`Skipped ${plural(skipped.length, 'label')} of unknown nodes, such as "${skipped[0]}".`);
    }
    return marks;
  } catch (error) {
    if (error instanceof NearwalkError) error.message = `${file.name}: ${error.message}`;
    throw error;
  } finally {
    file.close();
  }
}

function describe({ results, labels, unreached }: Classification<string>): string {
  const named = results.some(({ name }) => name);
  const rows = results.map(({ node, label, score, name = '' }) => [
    node,
    label,
    score.toFixed(3),
    name,
  ]);
  const header = ['node', 'label', 'score', named ? 'name' : ''];
  const marks = labels.reduce((sum, { marks }) => sum + marks.length, 0);
  const done = `Labelled ${plural(results.length, 'node')} from ${plural(marks, 'mark')}.`;
  const left = unreached > 0 ? ` Left out ${plural(unreached, 'node')} with no path to one.` : '';
  if (rows.length === 0) return done + left;
  return `${table([header, ...rows], ['left', 'left', 'right', 'left'])}\n\n${done}${left}`;
}

export const classify: Command = {
  name: 'classify',
  operands: ['FILE', '[LABELS]'],
  description: 'Labels the other nodes by those in LABELS, a table of nodes and their labels.',
  flags: {
    Labels: [...markFlags, ...walkFlags],
    ...fileFlags,
    Output: [jsonFlag, { name: 'csv', description: 'Print the nodes, labels and scores as CSV.' }],
  },
  run: ({ operands: [file, labels], values }) => {
    if ((labels === undefined) === (values.attribute === undefined)) {
      throw new UsageError('Give either a table of LABELS or --attribute NAME.');
    }
    if (labels === '-' && [file, values.nodes].includes('-')) {
      throw new UsageError('Only one file can come from the standard input.');
    }
    const options: ClassifyOptions = {
      ...optionsFrom(walkFlags, values),
      balance: !values.noBalance,
      onProgress: showShare('Labelling'),
    };
    return withGraph(file, values, async (graph) => {
      const marks =
        labels === undefined
          ? (await graph.labelsOf(String(values.attribute))).marks
          : await readMarks(graph, labels, values.column?.toString());
      const answer = await graph.classify(marks, options);
      if (values.json) return print(toJson(answer));
      if (!values.csv) return print(describe(answer));
      const rows = answer.results.map(({ node, label, score }) => [node, label, score]);
      printFile(toCsv([['node', 'label', 'score'], ...rows]));
    });
  },
};
