/** The calls behind labels, recommendations and keyword search. */
export * from './excerpt.js';
export * from './label-table.js';
export * from './labels.js';
export * from './recommend.js';
export * from './search.js';
