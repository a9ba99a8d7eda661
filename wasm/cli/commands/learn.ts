import { plural } from '../../contract/wording/numbers.js';
import type { Command } from '../command.js';
import { fileFlags, withGraph } from '../input/graph-file.js';
import { jsonFlag, toJson } from '../output/json.js';
import { print } from '../output/terminal.js';
import { showTraining, weightsTable } from '../output/weights.js';

export const learn: Command = {
  name: 'learn',
  operands: ['FILE'],
  description: 'Trains the measure "learned" on the graph, and shows its weights.',
  flags: {
    Training: [{ name: 'type', value: 'NAME', description: 'Learn links to nodes of this type.' }],
    ...fileFlags,
    Output: [jsonFlag],
  },
  run: ({ operands: [file], values }) =>
    withGraph(file, values, async (graph) => {
      const model = await graph.learn({
        type: values.type?.toString(),
        onProgress: ({ training }) => showTraining(training),
      });
      if (values.json) return print(toJson(model));
      print(
        `Learned from ${plural(model.examples, 'example')}\n\n${weightsTable(model.weights, model)}`,
      );
    }),
};
