import { defaultNovelty, type Recommendation, type RecommendationPath, toRows } from 'nearwalk';
import { type Rank, rankedList } from '../../../contract/ranked-list.js';
import { formatRank } from '../../../contract/wording/lists.js';
import { formatShare, plural } from '../../../contract/wording/numbers.js';
import { type Command, type Flag, kFlag, optionsFrom } from '../../command.js';
import { fileFlags, withGraph } from '../../input/graph-file.js';
import { queryFlags, queryGlossary } from '../../input/query-flags.js';
import { dataFlags, printData } from '../../output/exports.js';
import { table } from '../../output/table.js';
import { print, printable, warn } from '../../output/terminal.js';

const ownFlags: Flag[] = [
  kFlag('How many items.'),
  {
    name: 'novelty',
    value: 'X',
    numeric: true,
    description: `From 0 to 1: how far popular items are held back. Default: ${defaultNovelty}.`,
  },
  { name: 'paths', value: 'N', numeric: true, description: 'For each item. Default: 3.' },
  { name: 'type', value: 'NAME', description: "Default: that of the user's neighbours." },
  { name: 'measure', value: 'NAME', description: 'See below. Default: a walk of three steps.' },
];

/** With a measure, its method and its numeric options apply too. */
const measureFlags = queryFlags('ranking').filter(
  ({ name, numeric }) =>
    name === 'method' || (numeric && ownFlags.every((own) => own.name !== name)),
);
const flags = [...ownFlags, ...measureFlags];

function describePath({ nodes: [, owned, peer], share, peers }: RecommendationPath): string {
  const others = peers > 1 ? ` and ${plural(peers - 1, 'other')}` : '';
  return `  ${formatShare(share)} through ${owned.label}, by way of ${peer.label}${others}`;
}

function rowsOf({ node, label, score, paths, ...rank }: Recommendation & Rank): string[][] {
  const name = label === node ? node : `${label}  [${node}]`;
  const reasons = paths.map((path) => ['', '', describePath(path)]);
  return [[formatRank(rank), score.toPrecision(4), name], ...reasons];
}

export const recommend: Command = {
  name: 'recommend',
  operands: ['FILE', 'USER'],
  description: 'In two-mode data, ranks the items that USER does not have yet, and says why.',
  flags: { Query: ownFlags, 'With a measure': measureFlags, ...fileFlags, Output: dataFlags },
  glossary: queryGlossary('ranking'),
  run: ({ operands: [file, name], values }) =>
    withGraph(file, values, async (graph) => {
      const answer = await graph.recommend(name, optionsFrom(flags, values));
      if (printData(answer, toRows, values)) return;

      if (!graph.summary.types) warn('If users and items share ids, add --two-mode.');
      const { user, owned, peers, results } = rankedList(answer);
      const from = `${plural(owned, 'item')} and ${plural(peers, 'peer')}`;
      print(`For ${printable(user.label)}, from ${from}\n`);
      if (results.length === 0) return print('Nothing to recommend.');
      print(
        table([['rank', 'score', 'item'], ...results.flatMap(rowsOf)], ['right', 'right', 'left']),
      );
    }),
};
