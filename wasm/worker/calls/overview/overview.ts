import type { Handler } from '../../engine.js';
import { findOverview } from './groups.js';

export const overview: Handler<'overview'> = (engine, { seed }, job) =>
  engine.lock.shared(() => findOverview(engine.open, seed, job));
