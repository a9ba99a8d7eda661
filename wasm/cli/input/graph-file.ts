/** The FILE operand. */
import { type Graph, NearwalkError, openGraph } from 'nearwalk';
import { formatCount } from '../../contract/wording/numbers.js';
import { type FlagValues, UsageError } from '../command.js';
import { describeFixes } from '../output/fixes.js';
import { withFlags } from '../output/messages.js';
import { clearProgress, showProgress, warn } from '../output/terminal.js';
import { editFlags, editOf } from './edit-flags.js';
import { type InputFile, openInput } from './files.js';
import { readingFlags, readingOptions } from './reading-flags.js';

/** Every command that opens a FILE takes these. */
export const fileFlags = { Reading: readingFlags, Edits: editFlags };

async function readGraph(path: string, values: FlagValues): Promise<Graph> {
  const options = readingOptions(values);
  if (path === '-' && values.nodes === '-') {
    throw new UsageError('The graph and its nodes cannot both come from the standard input.');
  }
  const edges = await openInput(path);
  let nodes: InputFile | undefined;
  try {
    if (typeof values.nodes === 'string') nodes = await openInput(values.nodes);
    return await openGraph(Object.assign(edges.stream, { name: path }), {
      ...options,
      ...(nodes && { nodes: nodes.stream }),
      onProgress({ phase, bytes }) {
        const read = edges.size
          ? `${Math.floor((100 * bytes) / edges.size)}%`
          : `${formatCount(Math.round(bytes / 1e6))} MB`;
        showProgress(phase === 'reading' ? `Reading: ${read}` : 'Building the graph');
      },
    });
  } catch (error) {
    if (error instanceof NearwalkError && !nodes) error.message = `${edges.name}: ${error.message}`;
    throw error;
  } finally {
    edges.close();
    nodes?.close();
    clearProgress();
  }
}

/** Opens the graph for the length of `use`, which need not tell of the reader's warnings. */
export async function withGraph(
  path: string,
  values: FlagValues,
  use: (graph: Graph) => Promise<void> | void,
  { warns = true } = {},
): Promise<void> {
  const edit = editOf(values);
  const graph = await readGraph(path, values);
  try {
    if (warns) warnOfGuesses(graph);
    if (edit) await graph.edit(edit);
    await use(graph);
  } finally {
    graph.close();
  }
}

/** Tells a person of those notes that are worth a look. */
export function warnOfGuesses(graph: Graph): void {
  for (const { severity, message, fixes } of graph.summary.notes) {
    if (severity === 'warning')
      for (const line of [withFlags(message), ...describeFixes(fixes)]) warn(line);
  }
}
