import '../controls/tokens.css';
import '../controls/root.css';
import '../controls/controls.css';
import type { ReadonlySignal } from '@preact/signals';
import { exportGroup } from '../answer/export/exports.js';
import { Busy } from '../controls/Busy.js';
import { useDoubleClickGuard } from '../controls/double-click.js';
import { Menu } from '../controls/Menu.js';
import { Notice } from '../controls/Notice.js';
import { slideId } from '../document/tour.js';
import { Credit } from '../views/Credit.js';
import { CurrentView } from '../views/current/CurrentView.js';
import { figureViews } from '../views/figures.js';
import { TourBar } from '../views/tour/TourBar.js';
import { StoreContext } from '../workspace/context.js';
import { HiddenParts } from '../workspace/host.js';
import type { Look } from './attributes/look.js';
import type { Session } from './session.js';
import './Figure.css';
import './parts.css';

function Content({ session }: { session: Session }) {
  const { store, fault, tour } = session;
  const opened = store.opened.value;
  const slides = tour.value.map((slide, at) => ({
    id: slideId(at),
    caption: slide.caption,
    nodes: slide.state.nodes,
    show: () => session.showSlide(slide, at),
  }));
  const status = store.opening.status.value;
  if (fault.value)
    return <Notice title="This figure is not set up right." message={fault.value.message} />;
  if (status.phase === 'failed') {
    const title = `${store.attempt.value?.input.title} could not be read.`;
    return <Notice title={title} message={status.error.message} />;
  }
  return (
    <StoreContext.Provider value={store}>
      {opened && slides.length > 0 && (
        <TourBar
          key={JSON.stringify(tour.value)}
          graph={opened.graph}
          slides={slides}
          views={figureViews}
        />
      )}
      {opened && <CurrentView graph={opened.graph} views={figureViews} />}
      {opened && (
        <div class="figure-foot">
          {opened.input.credit && (
            <p class="figure-credit hint">
              {opened.input.title}. <Credit input={opened.input} />
            </p>
          )}
          <Menu title="Export" groups={(root) => [exportGroup(store, opened, root)]} />
        </div>
      )}
      {!opened && (
        <div class="figure-waiting">
          {status.phase === 'running' && (
            <Busy text="Reading the graph…" onCancel={store.opening.cancel} />
          )}
        </div>
      )}
    </StoreContext.Provider>
  );
}

/** All that is inside the element. With no session it only keeps its place in the page. */
export function Figure({ look, session }: { look: ReadonlySignal<Look>; session?: Session }) {
  const { theme = 'page', height, hidden } = look.value;
  const guard = useDoubleClickGuard();
  return (
    <div
      class="nearwalk figure"
      data-theme={theme}
      data-hide={hidden.join(' ')}
      style={{ '--figure-height': height }}
      {...guard}
    >
      <div class="figure-body">
        <HiddenParts.Provider value={hidden}>
          {session ? <Content session={session} /> : <div class="figure-waiting" />}
        </HiddenParts.Provider>
      </div>
    </div>
  );
}
