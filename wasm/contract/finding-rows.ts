/** Unusual links and duplicates as rows for `toCsv`, for the page and the command line alike. */
import { rankedList } from './ranked-list.js';
import type { Duplicates, UnusualLinks } from './types/overview.js';

export const unusualLinkRows = ({ results }: UnusualLinks) =>
  rankedList({ results }).results.map(
    ({ rank, source, target, labels, score, degrees, paths }) => ({
      ...{ rank, source, target, source_label: labels[0], target_label: labels[1], score },
      ...{ source_degree: degrees[0], target_degree: degrees[1] },
      ...{ paths_of_2: paths[0], paths_of_3: paths[1] },
    }),
  );

export const duplicateRows = ({ results }: Duplicates) =>
  rankedList({ results }).results.map(
    ({ rank, nodes, labels, score, likeness, overlap, reason }) => ({
      ...{ rank, node: nodes[0], duplicate: nodes[1] },
      ...{ label: labels[0], duplicate_label: labels[1], score, likeness, overlap, reason },
    }),
  );
