import { listNames } from '../../../wasm/contract/wording/names.js';
import { isEqual } from '../../document/equality.js';
import type { Opened } from '../../document/open.js';
import { isReadAlike, isSameRevision } from '../../document/revision.js';
import { adoptRevision } from '../../workspace/acts.js';
import { useStore } from '../../workspace/context.js';

/** Above the view: a slide's caption, and a notice if the graph on show is not the document's own. */
export function Caption({ opened: { document } }: { opened: Opened }) {
  const store = useStore();
  const [place, shown, slide] = [store.place.value, store.revision.value, store.slide.value];
  const own = document.work.value.revision;
  const isOnItsWay = !place.revision && store.opening.status.value.phase === 'running';
  const isOther = !isSameRevision(shown, own) && !isOnItsWay;
  const number = document.work.value.slides.findIndex(
    ({ id }) => id === (slide?.id ?? place.slide),
  );
  const differences = listNames([
    ...(isReadAlike(shown, own) ? [] : ['another reading']),
    ...(isEqual(shown.edits, own.edits) ? [] : ['other edits']),
    ...(isEqual(shown.marks, own.marks) ? [] : ['other marks']),
  ]);
  const origin =
    number < 0
      ? 'another version of the graph'
      : `the graph as it was when slide ${number + 1} was pinned`;
  return (
    <>
      {isOther && (
        <p class="other-revision" role="status">
          This is {origin}, with {differences}.{' '}
          <button type="button" class="link" onClick={store.showDocument}>
            Show it as it is now
          </button>{' '}
          <button type="button" class="link" onClick={() => adoptRevision(store)}>
            Work on this version
          </button>
        </p>
      )}
      {slide?.caption && (
        <p class="caption" dir="auto">
          {slide.caption}
        </p>
      )}
    </>
  );
}
