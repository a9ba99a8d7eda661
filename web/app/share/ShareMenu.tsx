import { useSignal } from '@preact/signals';
import { writeLink } from '../../../wasm/contract/stored/link.js';
import { writeSavedPage } from '../../../wasm/contract/stored/saved-page.js';
import { storeGraph } from '../../../wasm/contract/stored/stored-graph.js';
import { exportGroup } from '../../answer/export/exports.js';
import { download, fileName } from '../../controls/download.js';
import { Menu, type MenuItem } from '../../controls/Menu.js';
import { withNodeTable } from '../../document/document.js';
import { plainReading } from '../../document/open.js';
import { joinState, settledReading } from '../../document/revision.js';
import { writeSlide } from '../../document/tour.js';
import { figureViews } from '../../views/figures.js';
import { useStore } from '../../workspace/context.js';
import { type Copy, CopyDialog } from './CopyDialog.js';
import { embedding } from './embedding.js';
import { isBuiltIn, linkedGraph } from './small-graph.js';

interface Props {
  /** The HTML of the app, for a saved page to carry. */
  appSource(): string;
  /** Where the app is, with no fragment. */
  address: string;
}

/** Every way of taking the question and its answer elsewhere. */
export function ShareMenu({ appSource, address }: Props) {
  const store = useStore();
  const copy = useSignal<Copy>();
  const opened = store.opened.value;
  if (!opened) return null;
  const { input, document } = opened;

  const savePage: MenuItem['run'] = async (signal) => {
    const { revision: own, slides } = document.work.peek();
    // A slide's revision goes with the slide, and the user's latest work must go too.
    const revision = store.slide.peek() || store.place.peek().slide ? own : store.revision.peek();
    const reading = withNodeTable(document, revision, settledReading(revision));
    const byName = isBuiltIn(input);
    const graph = await storeGraph(input, reading, { byName, signal });
    const state = joinState(store.question.peek(), revision.edits, revision.marks);
    const loaded = byName || slides.length === 0 ? undefined : await input.load(signal);
    const tour = await Promise.all(
      slides.map((slide) => writeSlide(document, slide, revision, loaded?.options)),
    );
    const page = { graph, state, tour, opensOnTour: tour.length > 0 };
    const name = fileName([input.title.replace(/\.\w+$/, '')], 'html');
    download(name, writeSavedPage(appSource(), page, input.title));
  };

  const showLink = async () => {
    const graph = await linkedGraph(opened);
    const holds = graph?.data ? 'the graph and the question' : 'the question';
    const notes = [
      graph
        ? `It holds ${holds}, in the part of an address that is sent to no server.`
        : 'This graph is too large for a link, so whoever follows it needs your file too. “Save as page” carries both.',
      /^file:|\/\/(127\.0\.0\.1|localhost)\b/.test(address) &&
        'It leads to this computer. For others, put the app on a web site, or use “Save as page”.',
    ];
    const link = writeLink({
      graph: graph ?? { title: input.title, reading: plainReading(opened) },
      state: store.state.peek(),
    });
    copy.value = { title: 'Link', note: notes.filter(Boolean).join(' '), text: address + link };
  };

  const showSnippet = async () => {
    copy.value = await embedding(opened, store.state.peek(), store.revision.peek());
  };

  const isFigure = figureViews.some(
    ({ name, mostNodes = Infinity }) =>
      name === store.question.value.view && opened.graph.summary.nodes <= mostNodes,
  );
  const items = [
    {
      title: 'Save as page',
      hint: document.work.value.slides.length > 0 ? 'With the tour' : 'Works offline',
      run: savePage,
    },
    { title: 'Link', hint: 'To this view', run: showLink },
    { title: 'Embed', hint: 'In your own page', run: showSnippet, disabled: !isFigure },
  ];
  return (
    <>
      <Menu
        title="Share"
        groups={(root) => [{ title: 'Share', items }, exportGroup(store, opened, root)]}
      />
      <CopyDialog copy={copy} />
    </>
  );
}
