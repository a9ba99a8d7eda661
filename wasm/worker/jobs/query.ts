import { NearwalkError } from '../../contract/errors.js';
import { measures } from '../../contract/measures.js';
import type { PairRound, PairScore, Ranking, RankingRound } from '../../contract/types/answers.js';
import type { QueryProgress } from '../../contract/types/questions.js';
import type { Member, Question } from '../../contract/validate.js';
import { forCore, sharesOf } from '../asking.js';
import type { Job } from '../calling/job.js';
import type { Engine } from '../engine.js';
import { Reporter } from '../reporter.js';
import { runSearch } from '../run-search.js';

function checkSet(sources: Map<number, number>, { measure }: Question): Map<number, number> {
  if (sources.size === 1 || measures[measure].takesSets) return sources;
  const others = Object.entries(measures).flatMap(([name, info]) => (info.takesSets ? [name] : []));
  const message = `"${measure}" takes one node. For several, use one of: ${others.join(', ')}.`;
  throw new NearwalkError('bad-option', message);
}

export function nearest(
  engine: Engine,
  { nodes, question }: { nodes: Member[]; question: Question },
  job: Job<QueryProgress<Ranking>>,
): Promise<Ranking> {
  return engine.gate.shared(() => {
    const { graph, directory } = engine.open;
    const sources = checkSet(sharesOf(directory, nodes), question);
    const reporter = new Reporter<RankingRound>(engine.open, question, job, (found, standing) => ({
      results: found.map(({ node, ...interval }) => ({
        node: directory.id(node),
        label: directory.label(node),
        ...interval,
      })),
      unlisted: standing.unlisted,
    }));
    return runSearch(graph, { ...forCore(engine.open, question), sources }, job, reporter);
  });
}

export function between(
  engine: Engine,
  { a, b, question }: { a: Member[]; b: Member[]; question: Question },
  job: Job<QueryProgress<PairScore>>,
): Promise<PairScore> {
  return engine.gate.shared(() => {
    const { graph, directory } = engine.open;
    const sides = [sharesOf(directory, a), sharesOf(directory, b)];
    // The core takes a set as its sources, so a set on the second side turns the question round.
    const reversed = sides[1].size > 1;
    const [sources, targets] = reversed ? sides.toReversed() : sides;
    if (targets.size > 1) {
      throw new NearwalkError('bad-option', 'Only one side of a pair can have several nodes.');
    }
    const [target] = targets.keys();
    const asked = { ...forCore(engine.open, question), sources: checkSet(sources, question) };
    asked.settings = { ...asked.settings, target, reversed: Number(reversed) };
    const reporter = new Reporter<PairRound>(engine.open, question, job, ([found]) => {
      const { node: _, ...interval } = found;
      return interval;
    });
    return runSearch(graph, asked, job, {
      onStep: (...step) => reporter.onStep(...step),
      onFinish: (search, standing) => ({
        ...reporter.onFinish(search, standing),
        connected: search.connected(),
      }),
    });
  });
}
