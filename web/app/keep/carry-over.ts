/** Brings the work on an earlier version of a file to the version that is open. */
import { type GraphDocument, hasChanges } from '../../document/document.js';
import type { Kept } from '../../document/kept.js';
import type { Library } from '../../document/library.js';
import type { Revision } from '../../document/revision.js';
import type { Store } from '../../workspace/store.js';

/** Without its extension, and the endings that copies and corrections get. */
const stemOf = (title = ''): string =>
  title
    .toLowerCase()
    .replace(/(\.[a-z]\w*)+$/, '')
    .replace(/([\W_]+(v?\d{1,2}|copy|new|final|fixed|corrected|updated)\)?)+$/, '');

/** The latest document of a like name that has work, if the open one has none. */
export function earlierVersion(open: GraphDocument, known: Kept[]): Kept | undefined {
  if (open.input.name !== undefined || hasChanges(open.work.value)) return undefined;
  const stem = stemOf(open.input.title);
  return known.find(
    ({ id, graph, work }) =>
      id !== open.id && !graph.sample && hasChanges(work) && stemOf(graph.title) === stem,
  );
}

export async function carryOver(store: Store, library: Library, { id }: Kept): Promise<void> {
  const [earlier, open] = [await library.load(id), store.opened.peek()?.document];
  if (!earlier || !open) return;
  for (const table of earlier.nodeTables) open.nodeTables.set(...table);
  const { revision, slides } = earlier.work.peek();
  const now = open.work.peek().revision;
  // The guesses were about the other file. What was done to this one so far stands.
  const carried = (own: Revision): Revision => ({
    ...own,
    reading: { ...own.reading, ...now.reading },
    settled: undefined,
    nodeTable: now.nodeTable ?? own.nodeTable,
  });
  await store.replaceWork(`Carried over the work on ${earlier.input.title}.`, {
    revision: carried(revision),
    slides: slides.map((slide) => ({ ...slide, revision: carried(slide.revision) })),
  });
}
