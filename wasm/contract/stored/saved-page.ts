/** A saved page is the app's own HTML with one block of JSON added. */
import { toJson } from '../json.js';
import { checkState, checkVersion, damaged } from './check.js';
import type { Link } from './link.js';
import { checkGraph } from './stored-graph.js';
import { checkTour, type StoredSlide } from './tour.js';

/** Version 3 lets a slide have its own reading, which version 2 would ignore. */
const VERSION = 3;

export interface SavedPage extends Link {
  tour?: StoredSlide[];
  /** Whether it opens on its first slide, and not on `state`. */
  opensOnTour?: boolean;
}

export const SAVED_ID = 'nearwalk-saved';
/** In two pieces, or the app's own script would look like a saved block. */
const OPENING = ['<script type="application/json"', `id="${SAVED_ID}">`].join(' ');

const escapeHtml = (text: string) => text.replace(/[&<]/g, (unit) => `&#${unit.charCodeAt(0)};`);

/** With no `<` in it, nothing can end the script that holds it. */
export const scriptJson = (value: unknown): string => toJson(value).replaceAll('<', '\\u003c');

/** The page in pieces, as the graph's may be large. `app` must have no saved block. */
export function writeSavedPage(
  app: string,
  { graph, ...content }: SavedPage,
  title: string,
): string[] {
  const end = app.indexOf('</title>');
  return [
    `${app.slice(0, app.indexOf('<title>'))}<title>${escapeHtml(title)} · Nearwalk</title>\n${OPENING}`,
    scriptJson({ version: VERSION, ...content, graph }),
    `</script>${app.slice(end + '</title>'.length)}`,
  ];
}

/** The text of the saved block, if this HTML has one. */
export function findSavedBlock(html: string): string | undefined {
  const start = html.indexOf(OPENING) + OPENING.length;
  if (start < OPENING.length) return undefined;
  const end = html.indexOf('</script>', start);
  return html.slice(start, end < 0 ? undefined : end);
}

/** Throws if the block is damaged, or from a newer release. */
export function readSavedBlock(text: string): SavedPage {
  let saved: unknown;
  try {
    saved = JSON.parse(text);
  } catch {
    throw damaged('It is damaged or cut short. Ask for a new copy.');
  }
  const { version, graph, state, tour = [], opensOnTour } = Object(saved);
  checkVersion(version, VERSION);
  return {
    graph: checkGraph(graph, version),
    state: checkState(state),
    tour: checkTour(tour),
    opensOnTour: opensOnTour === true || undefined,
  };
}
