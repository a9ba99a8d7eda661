/** The last section, where the reader changes the graph and takes it to the app. */
import type { Ranking } from 'nearwalk';
import { writeLink } from '../../wasm/contract/stored/link.js';
import { pack } from '../../wasm/contract/stored/packing.js';
import { plural } from '../../wasm/contract/wording/numbers.js';
import { wood } from './graphs.js';
import { on, type Section } from './page.js';

export function yours({ figures: [figure], find, say }: Section): void {
  on<Ranking>(figure, 'answer', async () => {
    const { results } = await figure.graph.nearest('Ash', { k: 100, tolerance: 0 });
    const yew = results.find(({ node }) => node === 'Yew');
    // Nodes that tie share the first of their ranks.
    const ahead = results.filter(({ upper }) => upper < (yew?.lower ?? Infinity)).length;
    say({ rank: ahead + 1, edits: plural(figure.state.edits.length, 'edit') });

    const graph = {
      title: 'The wood',
      data: await pack(wood.edges),
      nodes: await pack(wood.nodes),
    };
    find<HTMLAnchorElement>('.onward a').hash = writeLink({ graph, state: figure.state });
  });
}
