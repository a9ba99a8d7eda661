/** The sections on bounds, and on the Katz score that the last of them traps. */
import type { NearwalkError, PairRound, PairScore, Ranking, RankingRound } from 'nearwalk';
import { fixedFormat } from '../../wasm/contract/wording/scores.js';
import { town } from './graphs.js';
import { fill, offerStarts, on, type Section } from './page.js';

export function boundary({ figures: [figure], say }: Section): void {
  fill(figure, town());
  on<Ranking>(figure, 'answer', ({ explored }) => {
    const { nodes } = figure.graph.summary;
    say({ nodes, horizon: figure.horizon, unread: nodes - explored.nodes });
  });
  on<RankingRound & { round: number }>(
    figure,
    'round',
    ({ round, explored, results, unlisted }) => {
      const [{ label, lower, upper }] = results;
      say({
        round,
        read: explored.nodes,
        first: label,
        unlisted: fixedFormat(3)(unlisted, 'down'),
      });
      say({ lower: fixedFormat(3)(lower, 'down'), upper: fixedFormat(3)(upper, 'up') });
    },
  );
}

export function katz(section: Section): void {
  const { figures, find, say } = section;
  const [small, yours] = figures;
  const slider = find('input');
  // The engine refuses an alpha that is too large, and says where the limit is.
  on(small, 'open', () =>
    small.graph
      .nearest(small.query, { measure: 'katz', alpha: 1 })
      .catch(({ limit = 0 }: NearwalkError) => say({ limit: limit.toFixed(4) })),
  );
  on<Ranking>(small, 'answer', ({ alpha = 0, results: [{ label }] }) =>
    say({ small: alpha, near: label, query: small.query }),
  );
  on<Ranking>(yours, 'answer', ({ alpha = 0, results: [{ label, score }] }) =>
    say({ alpha: alpha.toFixed(3), first: label, score: score.toPrecision(3) }),
  );
  offerStarts(section);
  slider.oninput = () => {
    yours.alpha = slider.value;
  };
}

export function trap({ figures: [figure], say }: Section): void {
  on<PairScore>(figure, 'answer', (answer) => {
    const { lower, upper } = answer.trace?.rounds[0] ?? answer;
    say({ query: figure.query, target: figure.target });
    say({ firstLower: fixedFormat(2)(lower, 'down'), firstUpper: fixedFormat(2)(upper, 'up') });
  });
  on<PairRound & { round: number }>(figure, 'round', ({ round, lower, upper }) =>
    say({ round, lower: fixedFormat(4)(lower, 'down'), upper: fixedFormat(4)(upper, 'up') }),
  );
}
