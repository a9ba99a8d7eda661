import { startUnusualLinks } from '../../../binding/apps/overview.js';
import type { Handler } from '../../engine.js';
import { runTask } from './run-task.js';

export const unusualLinks: Handler<'unusualLinks'> = (engine, { k }, job) =>
  engine.lock.shared(async () => {
    const { graph, directory } = engine.open;
    const links = await runTask(startUnusualLinks(graph, k), job);
    return {
      results: links.map((link) => ({
        source: directory.id(link.source),
        target: directory.id(link.target),
        score: link.score,
        labels: [directory.label(link.source), directory.label(link.target)],
        degrees: [link.sourceDegree, link.targetDegree],
        paths: [link.pathsOfTwo, link.pathsOfThree],
      })),
    };
  });
