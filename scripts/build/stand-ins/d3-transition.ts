/**
 * Stands in for d3-transition, which d3-zoom imports and which is large. The pictures start no
 * transition, so there is never one to interrupt.
 */
import { selection } from 'd3-selection';

export function interrupt(): void {}

selection.prototype.interrupt = function (this: unknown): unknown {
  return this;
};
