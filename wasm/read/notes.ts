import type { Note } from '../contract/types/sources.js';

/** A note that takes the severity of its code, unless it has its own. */
export type DraftNote = Omit<Note, 'severity'> & Partial<Note>;

/** Something was left out, or a guess could well be wrong. */
const WARNINGS = [
  'doubtful-columns',
  'doubtful-header',
  'comments',
  'extra-fields',
  'ragged-rows',
  'repeated-header',
  'missing-weights',
  'zero-weights',
  'ambiguous-weights',
  'missing-times',
  'undeclared-nodes',
  'repeated-nodes',
  'lookalike-ids',
  'more-graphs',
];

export function rated({ code, message, line, severity, fixes }: DraftNote): Note {
  return {
    code,
    severity: severity ?? (WARNINGS.includes(code) ? 'warning' : 'info'),
    message,
    ...(line !== undefined && { line }),
    ...(fixes?.length && { fixes }),
  };
}
