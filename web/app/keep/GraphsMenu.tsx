import type { Kept } from '../../../wasm/contract/stored/kept.js';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { Menu, type MenuGroup, type MenuItem } from '../../controls/Menu.js';
import type { Input } from '../../document/input.js';
import { useStore } from '../../workspace/context.js';
import { isPinned } from '../../workspace/trail.js';
import { reopen } from './identity.js';
import type { Keeper } from './keeper.js';

function describe({ keptAt, trail }: Kept): string {
  const day = new Date(keptAt).toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });
  const slides = trail.filter(isPinned).length;
  return `${slides > 0 ? plural(slides, 'slide') : plural(trail.length, 'step')}, ${day}`;
}

/** The samples, the graphs that this browser keeps, and the way to forget those. */
export function GraphsMenu({ keeper, samples }: { keeper: Keeper; samples: readonly Input[] }) {
  const store = useStore();

  function itemOf(kept: Kept): MenuItem {
    const title = kept.graph.title ?? '';
    async function run(): Promise<void> {
      const found = await reopen(kept, samples);
      if (!found)
        throw new Error(`Its file is not kept here. Open ${title} to get its trail back.`);
      store.open(found.input, { reading: found.reading, state: kept.state });
    }
    return { title, hint: describe(kept), run, remove: () => keeper.forget(kept.id) };
  }

  function groups(): MenuGroup[] {
    const [recent, none] = [keeper.recent.value, keeper.keepsNone.value];
    const sampleItems = samples.map((sample) => ({
      title: sample.title,
      run: async () => void store.open(sample),
    }));
    const forgetAll = { title: 'Forget them all', run: () => keeper.forget() };
    return [
      { title: 'Samples', items: sampleItems },
      {
        title: 'Kept in this browser',
        note: none
          ? 'No graph is kept. A reload loses the trail, and a large graph too.'
          : 'Recent graphs stay on this device with their edits, marks and trail. Nothing is uploaded.',
        items: [
          ...recent.map(itemOf),
          ...(recent.length > 0 ? [forgetAll] : []),
          {
            title: none ? 'Keep recent graphs' : 'Keep none',
            hint: none || recent.length === 0 ? undefined : 'Forgets these too',
            run: () => keeper.setKeeping(none),
          },
        ],
      },
    ];
  }

  return <Menu title="Graphs" icon="history" groups={groups} />;
}
