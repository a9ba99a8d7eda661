import { plural } from '../../contract/wording/numbers.js';
import type { Command } from '../command.js';
import { editFlags } from '../input/edit-flags.js';
import { warnOfGuesses, withGraph } from '../input/graph-file.js';
import { readingFlags } from '../input/reading-flags.js';
import { jsonFlag, toJson } from '../output/json.js';
import { print } from '../output/terminal.js';
import { showTraining, weightsTable } from '../output/weights.js';

export const learn: Command = {
  name: 'learn',
  operands: ['FILE'],
  description: 'Trains the measure "learned" on the graph, and shows its weights.',
  flags: {
    Training: [{ name: 'type', value: 'NAME', description: 'Learn links to nodes of this type.' }],
    Reading: readingFlags,
    Edits: editFlags,
    Output: [jsonFlag],
  },
  run: ({ operands: [file], values }) =>
    withGraph(file, values, async (graph) => {
      const model = await graph.learn({
        type: values.type?.toString(),
        onProgress: ({ training }) => showTraining(training),
      });
      if (values.json) return print(toJson(model));
      warnOfGuesses(graph);
      print(
        `Learned from ${plural(model.examples, 'example')}\n\n${weightsTable(model.weights, model)}`,
      );
    }),
};
