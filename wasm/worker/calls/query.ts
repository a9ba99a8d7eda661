import { NearwalkError } from '../../contract/errors.js';
import { measures } from '../../contract/measures.js';
import type { PairRound, RankingRound } from '../../contract/types/answers.js';
import type { Question } from '../../contract/validate.js';
import type { Handler } from '../engine.js';
import { Reporter } from '../search/reporter.js';
import { runSearch } from '../search/run-search.js';
import { sharesOf, toCore } from '../search/to-core.js';
import { provideGroups } from './overview/groups.js';

function checkSet(
  sources: Map<number, number>,
  { measure }: Question,
  kind: 'ranking' | 'pair',
): Map<number, number> {
  if (sources.size === 1 || measures[measure].takesSets) return sources;
  const others = Object.entries(measures).flatMap(([name, info]) =>
    info.takesSets && info[kind].length > 0 ? [name] : [],
  );
  const message = `"${measure}" takes one node. For several, use one of: ${others.join(', ')}.`;
  throw new NearwalkError('bad-option', message);
}

export const nearest: Handler<'nearest'> = (engine, { nodes, question }, job) =>
  engine.lock.shared(async () => {
    const { graph, directory } = engine.open;
    const sources = checkSet(sharesOf(directory, nodes), question, 'ranking');
    await provideGroups(engine.open, question.where, job);
    const reporter = new Reporter<RankingRound>(engine.open, question, job, (found, status) => ({
      results: found.map(({ node, ...interval }) => ({ ...directory.named(node), ...interval })),
      unlisted: status.unlisted,
    }));
    return runSearch(graph, { ...toCore(engine.open, question), sources }, job, reporter);
  });

export const between: Handler<'between'> = (engine, { a, b, question }, job) =>
  engine.lock.shared(() => {
    const { graph, directory } = engine.open;
    const sides = [sharesOf(directory, a), sharesOf(directory, b)];
    // The core takes a set as its sources, so a set on the second side turns the question round.
    const reversed = sides[1].size > 1;
    const [sources, targets] = reversed ? sides.toReversed() : sides;
    if (targets.size > 1) {
      throw new NearwalkError('bad-option', 'Only one side of a pair can have several nodes.');
    }
    const [target] = targets.keys();
    const asked = {
      ...toCore(engine.open, question),
      sources: checkSet(sources, question, 'pair'),
    };
    asked.settings = { ...asked.settings, target, reversed };
    const reporter = new Reporter<PairRound>(engine.open, question, job, ([found]) => {
      const { node: _, ...interval } = found;
      return interval;
    });
    return runSearch(graph, asked, job, {
      onStep: (...step) => reporter.onStep(...step),
      onFinish: (search, status) => ({
        ...reporter.onFinish(search, status),
        connected: search.connected(),
      }),
    });
  });
