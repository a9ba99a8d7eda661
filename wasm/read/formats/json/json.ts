/** Nodes and links in JSON, whichever library wrote them. */
import { LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { type Fields, type FormatReader, MORE_GRAPHS } from '../contract.js';
import { wholeText } from '../text.js';
import { asNodeLink } from './dialects.js';
import { type Item, isItem, itemOf, textOf } from './items.js';
import { parseJson } from './parse.js';

/** The members in which the libraries keep attributes. */
const WRAPPERS = ['position', 'metadata', 'attributes', 'data'];

function flat(value: unknown): Item {
  const item = itemOf(value);
  const wrappers = WRAPPERS.filter((name) => isItem(item[name]) && !Array.isArray(item[name]));
  if (wrappers.length === 0) return item;
  const own = Object.entries(item).filter(([name]) => !wrappers.includes(name));
  const wrapped = Object.fromEntries([
    ...own,
    ...wrappers.flatMap((name) => Object.entries(itemOf(item[name]))),
  ]);
  const { source, target } = item;
  return source === undefined ? wrapped : { ...wrapped, source, target };
}

function fieldsOf(item: Item, but: (string | undefined)[]): Fields {
  const kept = Object.entries(item).filter(([name]) => !but.includes(name));
  const shown = (value: unknown) =>
    Array.isArray(value) ? value.map(textOf).join(', ') : textOf(value);
  return new Map(kept.map(([name, value]) => [name, shown(value)]));
}

function nodeOf(value: unknown, at: number): { id: string; fields: Fields } {
  if (!isItem(value)) return { id: textOf(value), fields: new Map() };
  const item = flat(value);
  // An id beside the attributes wins over an attribute of that name.
  const own = ['id', 'key'].find((name) => name in value);
  const name = own ?? ['id', 'name', 'label'].find((name) => name in item);
  const id = name ? textOf((own ? value : item)[name]) : String(at);
  return { id, fields: fieldsOf(item, [name && textOf(item[name]) === id ? name : undefined]) };
}

function linkOf(value: unknown): Item {
  if (!Array.isArray(value)) {
    const item = flat(value);
    return 'source' in item ? item : { ...item, source: item.from, target: item.to };
  }
  const [source, target, third] = value;
  return { ...(isItem(third) ? third : third !== undefined && { weight: third }), source, target };
}

export const readJson: FormatReader = async (chunks, sink) => {
  const text = await wholeText(chunks, LIMITS.documentBytes, 'a JSON file');
  const parts = asNodeLink(parseJson(text), sink.expansion.counter());
  if (parts.hasMore) sink.note(MORE_GRAPHS);
  const nodes = parts.nodes.map(nodeOf);
  const ids = nodes.map(({ id }) => id);
  const links = parts.links.map(linkOf);

  // After a simulation, D3 has put the nodes themselves in place of their ids.
  const idOf = (end: unknown) =>
    isItem(end) && !Array.isArray(end) ? nodeOf(end, Number(end.index)).id : textOf(end);
  const everyEnd = (test: (end: unknown) => boolean) =>
    links.every(({ source, target }) => test(source) && test(target));
  const known = new Set(ids);
  const byIndex =
    !everyEnd((end) => known.has(idOf(end))) &&
    everyEnd((end) => typeof end === 'number' && end in ids);
  if (byIndex)
    sink.note({ code: 'columns', message: 'Links name their nodes by position, from 0.' });

  const taken = new Set<string>();
  for (const [at, { id, fields }] of nodes.entries()) {
    // Nodes that links name by position are distinct, whatever their names.
    const isNamesake = byIndex && taken.has(id);
    if (isNamesake) ids[at] = `${id} (${at})`;
    taken.add(id);
    sink.node(ids[at], { fields, label: isNamesake ? id : undefined });
  }

  const { directed } = parts;
  const names = new Set<string>();
  for (const link of links) for (const name of Object.keys(link)) names.add(name);
  sink.edgeFields(names);
  links.forEach((link, at) => {
    const [source, target] = [link.source, link.target].map((end) =>
      byIndex ? ids[end as number] : idOf(end),
    );
    if (!source || !target)
      throw badInput('it needs a source and a target.', undefined, `Link ${at + 1}`);
    const arc =
      typeof link.directed === 'boolean' ? link.directed : directed && link.undirected !== true;
    sink.edge({ source, target, directed: arc, fields: fieldsOf(link, ['source', 'target']) });
  });
};
