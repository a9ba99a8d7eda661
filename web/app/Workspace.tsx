import { group } from 'd3-array';
import type { Opened } from '../document/open.js';
import { ShownView } from '../views/current/CurrentView.js';
import { useViews } from '../views/current/use-views.js';
import type { ViewEntry } from '../views/figures.js';
import { views } from '../views/index.js';
import { useStore } from '../workspace/context.js';
import { Caption } from './trail/Caption.js';
import { Trail } from './trail/Trail.js';
import './answer-first.css';
import './Workspace.css';

interface Props {
  opened: Opened;
  onTitle?(title: string): void;
}

/** The tabs, the trail and the chosen view. A tab with several views has a second row for them. */
export function Workspace({ opened, onTitle }: Props) {
  const store = useStore();
  const { offered, current } = useViews(opened.graph, views);
  const tabs = group(offered, ({ tab }) => tab);
  const siblings = tabs.get(current.tab) ?? [];

  async function enter({ name, onEnter, prepare }: ViewEntry): Promise<void> {
    const before = store.question.peek();
    // If the question is at fault, the view itself says why.
    const prepared =
      prepare && name !== current.name && (await prepare(opened.graph, before).catch(() => ({})));
    if (store.question.peek() === before) store.ask({ view: name, ...onEnter, ...prepared });
  }

  const button = (title: string, view: ViewEntry, isCurrent: boolean) => (
    <button key={title} type="button" aria-current={isCurrent} onClick={() => enter(view)}>
      {title}
    </button>
  );

  return (
    <div class="workspace" data-view={current.name}>
      <div class="workspace-bar">
        <nav class="tabs" aria-label="Views">
          {[...tabs].map(([tab, [first]]) => button(tab, first, tab === current.tab))}
        </nav>
        <Trail opened={opened} onTitle={onTitle} />
      </div>
      {siblings.length > 1 && (
        <nav class="sibling-views" aria-label={current.tab}>
          {siblings.map((view) => button(view.title, view, view === current))}
        </nav>
      )}
      <Caption opened={opened} />
      {!store.presenting.value && <ShownView graph={opened.graph} views={views} />}
    </div>
  );
}
