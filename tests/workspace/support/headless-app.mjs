/** The app's own modules that need no page, as one bundle with one copy of Preact. */
export { effect } from '@preact/signals';
export { h, options, render } from 'preact';
export { chooseMeasure } from '../../../wasm/contract/stored/view-state.js';
export { carryOver, earlierVersion } from '../../../web/app/keep/carry-over.js';
export { connect } from '../../../web/app/page/connect.js';
export { createHistoryWriter } from '../../../web/app/page/history-writer.js';
export { openFiles } from '../../../web/app/source/files.js';
export { isSameRevision } from '../../../web/document/revision.js';
export * as storage from '../../../web/document/storage.js';
export { placeOf } from '../../../web/document/trail.js';
export { useRanking } from '../../../web/views/nearest/use-ranking.js';
export * as acts from '../../../web/workspace/acts.js';
export { StoreContext, useStore } from '../../../web/workspace/context.js';
