import type { ExploredGroup } from '../../contract/types/answers.js';
import type { Core, Pointer } from '../core.js';
import type { CoreSearch } from '../search.js';

interface RegionExports {
  search_region(search: Pointer, entries: Pointer, count: number): void;
}

/** Counts the `explored` nodes of a search by their groups. It lists only the groups that have any. */
export function exploredGroups(
  core: Core,
  search: CoreSearch,
  explored: number,
  groupOf: Uint32Array,
): ExploredGroup[] {
  const groups = new Map<number, ExploredGroup>();
  core.lend([new Uint32Array(explored)], (entries) => {
    core.exports<RegionExports>().search_region(search.pointer, entries, explored);
    for (const entry of core.words(entries, explored)) {
      const group = groupOf[entry >>> 1];
      const counts = groups.get(group) ?? { group, nodes: 0, boundary: 0 };
      if (counts.nodes++ === 0) groups.set(group, counts);
      counts.boundary += entry & 1;
    }
  });
  return [...groups.values()].sort((a, b) => a.group - b.group);
}
