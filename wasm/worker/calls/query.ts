import { train } from '../../binding/evaluate/model.js';
import { type CoreSearch, runSearch } from '../../binding/search.js';
import { NearwalkError } from '../../contract/errors.js';
import { measures } from '../../contract/measures.js';
import type { PairRound, RankingRound } from '../../contract/types/answers.js';
import type { Question } from '../../contract/validate.js';
import type { Handler } from '../engine.js';
import { Reporter } from '../search/reporter.js';
import { sharesOf, toCore, typeNumber } from '../search/to-core.js';
import { provideGroups } from './overview/overview.js';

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

export const nearest: Handler<'nearest'> = function* (engine, { nodes, question }, job) {
  const { graph, directory } = engine.open;
  const sources = checkSet(sharesOf(directory, nodes), question, 'ranking');
  yield* provideGroups(engine.open, question.where);
  const reporter = new Reporter<RankingRound>(engine.open, question, job, (search) => ({
    results: search
      .results()
      .map(({ node, ...interval }) => ({ ...directory.named(node), ...interval })),
    unlisted: search.unlisted,
  }));
  const asked = { ...toCore(engine.open, question), sources };
  return yield* runSearch(graph, asked, reporter.onFinish, reporter.onStep);
};

export const between: Handler<'between'> = function* (engine, { a, b, question }, job) {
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
  const reporter = new Reporter<PairRound>(engine.open, question, job, (search) => {
    const [{ node: _, ...interval }] = search.results();
    return interval;
  });
  const read = (search: CoreSearch) => ({
    ...reporter.onFinish(search),
    connected: search.connected(),
  });
  return yield* runSearch(graph, asked, read, reporter.onStep);
};

export const learn: Handler<'learn'> = function* (engine, { type }, job) {
  const { graph, directory } = engine.open;
  job.reportShares((training) => ({ training }));
  return yield* train(graph, typeNumber(directory, type));
};
