import { CoreGraph } from '../graph.js';

/**
 * A new graph with the thesis's weights: see src/apps/papers.h. `types` names the core's numbers.
 * The hidden papers lose their links to one type.
 */
export function weighPapers(
  { core, struct }: CoreGraph,
  types: readonly string[],
  hidden?: { type: 'word' | 'author'; papers: Uint32Array },
): CoreGraph {
  const weighed = core.nw_papers_weigh(struct, {
    paper: types.indexOf('paper'),
    word: types.indexOf('word'),
    author: types.indexOf('author'),
    hiddenType: types.indexOf(hidden?.type ?? 'word'),
    hidden: hidden?.papers,
    hiddenCount: hidden?.papers.length,
  });
  return new CoreGraph(core, weighed);
}
