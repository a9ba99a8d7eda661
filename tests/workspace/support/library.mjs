/** The API on threads that are used again, as these tests open many graphs. */
import * as library from 'nearwalk';
import { onReusedThread } from '../../support/reused-threads.mjs';

export * from 'nearwalk';
export const openGraph = (...args) => onReusedThread(library.openGraph, ...args);
export const previewFile = (...args) => onReusedThread(library.previewFile, ...args);
