/** Says which column was given which role, and offers the other readings. */
import type { Fix, ReadOptions } from '../../../contract/types/sources.js';
import { listSome, quote } from '../../../contract/wording/names.js';
import type { DraftNote } from '../../notes.js';
import type { Ends } from './ends.js';
import type { Profile } from './profile.js';
import { headed, likelyWeights } from './quantities.js';
import type { Roles } from './roles.js';

const OFFERED_WEIGHTS = 3;

const name = ({ heading, at }: Profile) => (heading ? quote(heading) : `column ${at + 1}`);

const nameEnds = ([source, target]: Ends) => `${name(source)} to ${name(target)}`;

export function joinFix(ends: Ends, { columns }: ReadOptions): Fix {
  const [source, target] = ends.map(({ at }) => at);
  return { title: `Join ${nameEnds(ends)}`, options: { columns: { ...columns, source, target } } };
}

function doubtEnds({ ends, rivals, isNamed }: Roles, options: ReadOptions): DraftNote[] {
  const code = 'doubtful-columns';
  if (rivals.length > 0) {
    const message = `Edges were taken to join ${nameEnds(ends)}, but they may join ${rivals.map(nameEnds).join(', or ')}.`;
    return [{ code, message, fixes: [ends, ...rivals].map((pair) => joinFix(pair, options)) }];
  }
  const odd = ends.find(
    (end) => end.kind === 'date' || (end.kind !== 'text' && headed([end], 'weight')),
  );
  if (!odd || isNamed) return [];
  const message = `Edges were taken to join ${nameEnds(ends)}, but ${name(odd)} does not look like nodes.`;
  return [{ code, message }];
}

/** A length is never offered as a strength. */
function weightFix(column: Profile, { columns }: ReadOptions): Fix {
  const options = { columns: { ...columns, weight: column.at }, weighted: true };
  return headed([column], 'length')
    ? { title: `Use ${name(column)} as lengths`, options: { ...options, distances: true } }
    : { title: `Use ${name(column)} as weights`, options };
}

function noteUnused({ spare }: Roles, options: ReadOptions, wantsWeights: boolean): DraftNote[] {
  const { columns } = spare;
  if (columns.length === 0) return [];
  const unused = `Not used: ${listSome(columns.map(name))}.`;
  const offered = wantsWeights ? likelyWeights(spare).slice(0, OFFERED_WEIGHTS) : [];
  if (offered.length === 0) return [{ code: 'unused-columns', message: unused }];
  const advice = headed([offered[0]], 'length')
    ? 'lengths, choose it as the weight, with the option "distances"'
    : 'weights, with more for closer, choose it as their column';
  return [
    {
      code: 'unused-columns',
      // A table that needed a search for its ends is a log, whose numbers are seldom strengths.
      severity: spare.isUsual ? 'warning' : 'info',
      message: `${unused} If ${name(offered[0])} holds ${advice}.`,
      fixes: offered.map((column) => weightFix(column, options)),
    },
  ];
}

/** `wantsWeights` tells that nothing has settled whether there are any. */
export function roleNotes(roles: Roles, options: ReadOptions, wantsWeights: boolean): DraftNote[] {
  const { ends, weight, time, labels } = roles;
  const from = (code: string, subject: string, columns: (Profile | undefined)[]) => {
    const names = columns.flatMap((column) => (column ? name(column) : []));
    return names.length > 0
      ? [{ code, message: `${subject} come from ${names.join(' and ')}.` }]
      : [];
  };
  return [
    ...(ends[0].heading || weight || time || roles.spare.columns.length > 0 || ends[1].at > 1
      ? [{ code: 'columns', message: `Edges join ${nameEnds(ends)}.` }]
      : []),
    ...doubtEnds(roles, options),
    ...from('weights', 'Weights', [weight]),
    ...from('times', 'Times', [time]),
    ...from('labels', 'Labels', labels),
    ...noteUnused(roles, options, wantsWeights && !weight),
  ];
}
