import type { GraphOrigin, Reading } from '../../wasm/contract/stored/stored-graph.js';
import type { StoredSlide } from '../../wasm/contract/stored/tour.js';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';
import type { Marks } from './revision.js';

export type { Reading };

/** A graph's origin, with hints on how to show it first. */
export interface Input extends GraphOrigin {
  creditUrl?: string;
  /** The node to ask about first. */
  start?: string;
  /** The view that shows it best. */
  view?: string;
  /** The first marks of the view of labels. */
  marks?: Marks;
  /** The first text of the view of search. */
  words?: string;
  /** The work that it comes with, from a saved page. */
  saved?: { reading: Reading; state: ViewState; tour: StoredSlide[] };
  /** Tells it from other inputs of its name and title. */
  checksum?: string;
  /** Whether it was in storage when its address was written. If it is gone, it was forgotten. */
  wasKept?: boolean;
  /** Whether it is the graph before with changes, whose answer may stay until the new one comes. */
  replacesOpenGraph?: boolean;
}

export function fileInput(file: File): Input {
  return { title: file.name, load: async () => ({ source: file, options: {} }) };
}

export function textInput(text: string): Input {
  return { title: 'Pasted edges', load: async () => ({ source: text, options: {} }) };
}

/** An input that fails to open, and so is reported as any unreadable file is. */
export function unreadableInput(title: string, error: unknown): Input {
  return { title, load: () => Promise.reject(error) };
}
