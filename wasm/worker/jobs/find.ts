import type { NodeInfo } from '../../contract/types/answers.js';
import type { Engine } from '../engine.js';

export function find(engine: Engine, { text, limit }: { text: string; limit: number }): NodeInfo[] {
  const { directory } = engine.open;
  return directory.search(text, limit).map((node) => directory.info(node));
}

export function describe(engine: Engine, names: string[] | null): NodeInfo[] {
  const { graph, directory } = engine.open;
  const nodes = names?.map((name) => directory.resolve(name)) ?? Array(graph.nodeCount).keys();
  return Array.from(nodes, (node) => directory.info(node));
}
