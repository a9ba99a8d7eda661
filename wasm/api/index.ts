export type * from './answers.js';
export * from './errors.js';
export { type Cell, toCsv } from './export/csv.js';
export type { Graph } from './graph.js';
export * from './measures.js';
export { openGraph } from './open.js';
export { configureEngine, type EngineOptions } from './platform/settings.js';
export type * from './questions.js';
export type * from './sources.js';
