/** A list as people see it. Every table, picture and export takes its ranks and names from here. */
import type { Interval, Outcome, Ranking } from './types/answers.js';

export interface Rank {
  /** From 1. Tied results share the first one's. */
  rank: number;
  tied: boolean;
}

/** How a result is shown: by this name, in this CSS colour, with these columns. */
export interface Appearance {
  label?: string;
  colour?: string;
  attributes?: Record<string, string>;
}

/** Any answer with results in order, whether or not they have bounds. */
export type Listing = Partial<Outcome> & { results: (Partial<Interval> & { score: number })[] };

export type Ranked<Answer extends Listing = Ranking> = Answer['results'][0] & Rank & Appearance;

export type RankedList<Answer extends Listing = Ranking> = Omit<Answer, 'results'> & {
  results: Ranked<Answer>[];
};

/** Equal sums that were added in another order differ by less than this share. */
const ROUNDING = 1e-12;

/**
 * Once scores are proved, consecutive results tie if one score fits all their intervals. Wide
 * intervals overlap without meaning a tie, so then, as in an unsettled list, only equal scores do.
 */
export function rankedList<Answer extends Listing>(
  answer: Answer,
  appearanceOf?: (result: Answer['results'][0]) => Appearance,
): RankedList<Answer> {
  const { guarantee, converged = true, tolerance, precision } = answer;
  const isSharp =
    converged && guarantee === 'certain' && (tolerance === 0 || precision !== undefined);
  let common = { rank: 0, lower: Infinity, upper: -Infinity };
  const ranks = answer.results.map(({ score, lower = score, upper = score }, at) => {
    const [from, to] = isSharp ? [lower, upper] : [score, score + ROUNDING * Math.abs(score)];
    common = { ...common, lower: Math.max(common.lower, from), upper: Math.min(common.upper, to) };
    const joins = common.lower <= common.upper;
    if (!joins) common = { rank: at + 1, lower: from, upper: to };
    return common.rank;
  });
  const results = answer.results.map((result, at) => ({
    ...result,
    rank: ranks[at],
    tied: ranks[at] === ranks[at - 1] || ranks[at] === ranks[at + 1],
    ...appearanceOf?.(result),
  }));
  return { ...answer, results };
}
