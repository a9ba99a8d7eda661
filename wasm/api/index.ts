export {
  type AttributeInfo,
  type AttributeRange,
  type AttributeValue,
  type Condition,
  valuesOf,
  type Where,
} from '../contract/attributes.js';
export { type ErrorCode, type ErrorDetails, NearwalkError } from '../contract/errors.js';
export * from '../contract/evaluate/tables.js';
export type * from '../contract/evaluate/types.js';
export { toJson } from '../contract/json.js';
export * from '../contract/measures.js';
export * from '../contract/signals.js';
export type * from '../contract/types/answers.js';
export type * from '../contract/types/applications.js';
export type * from '../contract/types/edits.js';
export type * from '../contract/types/explanations.js';
export type * from '../contract/types/overview.js';
export type * from '../contract/types/preview.js';
export type * from '../contract/types/questions.js';
export type * from '../contract/types/rows.js';
export * from '../contract/types/sources.js';
export { type Cell, toCsv } from './export/csv.js';
export { toGraphML } from './export/graphml.js';
export { toRows } from './export/rows.js';
export type { Graph } from './graph.js';
export { openGraph, previewFile } from './opening/open.js';
export { configureEngine, type EngineOptions } from './platform/settings.js';
