/** Decides what graph a draft stands for, whatever format it was read from, and says so. */

import type { CoreGraph } from '../../binding/graph.js';
import type { Direction } from '../../binding/reading/draft.js';
import type { ReadOptions } from '../../contract/calls/open.js';
import { NearwalkError } from '../../contract/errors.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import type { DraftNote } from '../notes.js';
import type { Declared, Reading } from '../reading.js';
import { findColumn } from '../table/headings.js';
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

/** What the options `negatives`, `distances` and `minWeight` did, or might do. */
function weightNotes(options: ReadOptions, declared: Declared, weak: number): DraftNote[] {
  const {
    negativeWeights: { count, line },
    weightName = '',
  } = declared;
  const notes: DraftNote[] = [];
  if (count > 0) {
    const message =
      options.negatives === 'drop'
        ? `Dropped ${plural(count, 'edge')} of negative weight, and kept the nodes.`
        : `Took the absolute value of ${plural(count, 'negative weight')}.`;
    notes.push({ code: 'negative-weights', message, line });
  }
  if (options.distances) {
    const message = 'The weights are lengths, so an edge of length x has the strength 1 / x.';
    notes.push({ code: 'distances', severity: 'info', message });
  } else if (
    options.distances === undefined &&
    declared.weighted &&
    findColumn([weightName], 'length') === 0
  ) {
    const message = `${quote(weightName)} sounds like a length, but was read as a strength, so the largest count as closest. For lengths, use the option "distances".`;
    const fixes = [{ title: 'They are lengths', options: { distances: true } }];
    notes.push({ code: 'distances', severity: 'warning', message, fixes });
  }
  if (weak > 0) {
    const message = `Dropped ${plural(weak, 'edge')} weaker than ${options.minWeight}, and kept the nodes.`;
    notes.push({ code: 'weak-edges', message });
  }
  return notes;
}

/** An option that could do nothing, or only harm, is more likely a mistake than a wish. */
function checkWeightOptions(
  { distances, minWeight = 0, repeats }: ReadOptions,
  declared: Declared,
): void {
  const refuse = (message: string, title: string, options: ReadOptions) => {
    throw new NearwalkError('bad-option', message, { fixes: [{ title, options }] });
  };
  if (declared.papers && (distances || minWeight > 0)) {
    refuse('A graph of papers has weights of its own.', 'Keep them', {
      distances: false,
      minWeight: 0,
    });
  }
  if (declared.weighted) return;
  // A matrix of ones has no weights to show for them.
  if (distances && declared.missingWeights.count > 0) {
    refuse('"distances" needs weights, and the edges have none.', 'Do without', {
      distances: false,
    });
  }
  if (minWeight > 1 && repeats !== 'sum') {
    const message = '"minWeight" would drop every edge, as the edges have no weights.';
    refuse(message, 'Count repeated rows', { repeats: 'sum' });
  }
}

export function finishGraph({ draft, options, notes }: Reading, declared: Declared): CoreGraph {
  if (declared.listed === 0) {
    const message = 'There are no edges here. Give one edge a row, such as "oslo,bern".';
    const skipped = notes.find(({ code }) => code === 'incomplete-rows');
    const cause = skipped ? ` ${skipped.message}` : '';
    throw new NearwalkError('empty-input', message + cause, skipped && { fixes: skipped.fixes });
  }
  checkWeightOptions(options, declared);
  notes.push(...checkIds(draft.names));
  const added = declared.weighted || options.repeats === 'sum';
  if (added) draft.weigh();
  const { graph, repeats, weak, mirrored } = draft.finish(directionOf(options, declared), options);
  notes.push(...directionNote(options, declared, mirrored), ...edgeNotes(declared, repeats, added));
  notes.push(...weightNotes(options, declared, weak));
  if (weak === 0) checkFirstEdge(graph, draft.names, declared, notes);
  return graph;
}
