/** Decides what graph a draft stands for, whatever format it was read from, and says so. */

import type { CoreGraph } from '../../binding/graph.js';
import type { Direction } from '../../binding/reading/draft.js';
import type { ReadOptions } from '../../contract/calls/open.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import type { DraftNote } from '../notes.js';
import type { Declared, Reading } from '../reading.js';
import { checkFirstEdge, checkIds } from './checks.js';

function directionOf({ directed }: ReadOptions, { directedBecause }: Declared): Direction {
  if (directed !== undefined) return directed ? 'directed' : 'undirected';
  return directedBecause ? 'directed-unless-mirrored' : 'undirected';
}

function directionNote(options: ReadOptions, declared: Declared, mirrored: boolean): DraftNote[] {
  if (mirrored) {
    const message = 'Undirected: every edge is listed in both directions, and counts once.';
    return [{ code: 'mirrored', message }];
  }
  if (options.directed !== undefined) return [];
  if (declared.directedBecause) {
    return [{ code: 'directed', message: `Directed: ${declared.directedBecause}.` }];
  }
  const reason = declared.undirected ? 'the file says so' : 'nothing says that edges point one way';
  return [{ code: 'undirected', message: `Undirected: ${reason}.` }];
}

function edgeNotes(declared: Declared, repeats: number, added: boolean): DraftNote[] {
  const { zeroWeights, missingWeights, sides } = declared;
  const notes: DraftNote[] = [];
  if (sides) {
    const [source, target] = sides.map((side) => quote(`${side}:`));
    const message = `The two sides are different kinds of node. Their ids start with ${source} and ${target}.`;
    notes.push({ code: 'two-mode', message });
  }
  if (zeroWeights.count > 0) {
    const message = `Dropped ${plural(zeroWeights.count, 'edge')} of weight 0, and kept the nodes.`;
    notes.push({ code: 'zero-weights', message, line: zeroWeights.line });
  }
  if (declared.weighted && missingWeights.count > 0) {
    const message = `Gave a weight of 1 to ${plural(missingWeights.count, 'edge')} without one.`;
    notes.push({ code: 'missing-weights', message, line: missingWeights.line });
  }
  if (repeats > 0) {
    const message = `${added ? 'Added up' : 'Merged'} ${plural(repeats, 'repeat')} of an edge.`;
    notes.push({ code: 'repeats', message });
  }
  return notes;
}

export function finishGraph({ draft, options, notes }: Reading, declared: Declared): CoreGraph {
  if (declared.listed === 0) {
    const message = 'There are no edges here. Give one edge a row, such as "oslo,bern".';
    throw new NearwalkError('empty-input', message);
  }
  notes.push(...checkIds(draft.names));
  const added = declared.weighted || options.repeats === 'sum';
  if (added) draft.weigh();
  const { graph, repeats, mirrored } = draft.finish(directionOf(options, declared));
  notes.push(...directionNote(options, declared, mirrored), ...edgeNotes(declared, repeats, added));
  checkFirstEdge(graph, draft.names, declared, notes);
  return graph;
}
