import { plural } from '../../../wasm/contract/wording/numbers.js';
import { Menu, type MenuGroup, type MenuItem } from '../../controls/Menu.js';
import type { Input } from '../../document/input.js';
import type { Kept } from '../../document/kept.js';
import { useStore } from '../../workspace/context.js';
import type { Keeper } from './keeper.js';

function describe({ keptAt, work: { slides, revision }, trail }: Kept): string {
  const isToday = new Date(keptAt).toDateString() === new Date().toDateString();
  const when = new Date(keptAt).toLocaleString(
    'en-GB',
    isToday ? { timeStyle: 'short' } : { day: 'numeric', month: 'short' },
  );
  const contents =
    (slides.length > 0 && plural(slides.length, 'slide')) ||
    (revision.edits.length > 0 && plural(revision.edits.length, 'edit')) ||
    plural(trail.steps.length, 'step');
  return `${contents}, ${when}`;
}

/** The samples, the graphs that this browser keeps, and the way to forget those. */
export function GraphsMenu({ keeper, samples }: { keeper: Keeper; samples: readonly Input[] }) {
  const store = useStore();

  const itemOf = (kept: Kept): MenuItem => ({
    title: kept.graph.title ?? '',
    hint: describe(kept),
    run: () => keeper.reopen(kept),
    remove: () => keeper.forget(kept),
  });

  function groups(): MenuGroup[] {
    const [recent, none] = [keeper.library.recent.value, keeper.library.keepsNone.value];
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
          ? 'No graph is kept. A reload loses the slides and the trail, and a large graph too.'
          : 'Recent graphs stay on this device with their edits, marks and slides. Nothing is uploaded.',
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

  return <Menu title="Graphs" icon="graph" groups={groups} />;
}
