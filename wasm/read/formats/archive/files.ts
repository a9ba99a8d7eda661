import type { Chunks } from '../../bytes/content.js';

/** What an archive holds, by path. */
export type Files = Map<string, { bytes: number; open(): Chunks }>;

/** With forward slashes, and from the archive's root. */
export const plainPath = (path: string): string =>
  path.replaceAll('\\', '/').replace(/^(\.*\/)+/, '');
