import type { Handler } from '../engine.js';

export const find: Handler<'find'> = (engine, { text, limit }) => {
  const { directory } = engine.open;
  return directory.search(text, limit).map((node) => directory.info(node));
};

export const attributes: Handler<'attributes'> = (engine) =>
  engine.open.directory.attributes.list();

export const describe: Handler<'describe'> = (engine, names) => {
  const { directory } = engine.open;
  const nodes = names?.map((name) => directory.resolve(name)) ?? directory.nodes();
  return Array.from(nodes, (node) => directory.info(node));
};
