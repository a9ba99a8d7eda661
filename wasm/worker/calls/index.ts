/** A handler for each call in wasm/contract/calls/. */
export * from './all.js';
export * from './apps/excerpt.js';
export * from './apps/label-table.js';
export * from './apps/labels.js';
export * from './apps/recommend.js';
export * from './apps/search.js';
export * from './copy.js';
export * from './edit.js';
export * from './evaluate.js';
export * from './explain.js';
export * from './find.js';
export * from './open.js';
export * from './overview/duplicates.js';
export * from './overview/overview.js';
export * from './query.js';
