/** Everything that the API can ask of the worker. wasm/worker/calls/ has the handlers. */
export * from './all.js';
export * from './apps/excerpt.js';
export * from './apps/labels.js';
export * from './apps/overview.js';
export * from './apps/recommend.js';
export * from './apps/search.js';
export * from './copy.js';
export * from './edit.js';
export * from './evaluate.js';
export * from './explain.js';
export * from './find.js';
export * from './learn.js';
export * from './open.js';
export * from './query.js';
