import type { Pointer } from '../core.js';
import { CoreGraph } from '../graph.js';
import { check } from '../status.js';

interface PaperExports {
  papers_weigh(
    links: Pointer,
    types: Pointer,
    hidden: Pointer,
    count: number,
    weighed: Pointer,
  ): number;
}

/**
 * A new graph with the thesis's weights: see src/apps/papers.h. `types` names the core's numbers.
 * The hidden papers lose their links to one type.
 */
export function weighPapers(
  links: CoreGraph,
  types: readonly string[],
  hidden: { type: 'word' | 'author'; papers: Uint32Array } = {
    type: 'word',
    papers: new Uint32Array(),
  },
): CoreGraph {
  const { core, pointer } = links;
  const numbers = Uint32Array.from(['paper', 'word', 'author', hidden.type], (type) =>
    types.indexOf(type),
  );
  return core.lend([numbers, hidden.papers, new Uint32Array(1)], (kinds, papers, made) => {
    const count = hidden.papers.length;
    check(core.exports<PaperExports>().papers_weigh(pointer, kinds, papers, count, made));
    return new CoreGraph(core, core.words(made, 1)[0]);
  });
}
