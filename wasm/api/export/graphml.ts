/** The explored neighbourhood of an answer as GraphML. */

import { NearwalkError } from '../../contract/errors.js';
import { type Ranked, rankedList } from '../../contract/ranked-list.js';
import type { PairScore, PictureNode, Ranking } from '../../contract/types/answers.js';
import { badOption } from '../../contract/validate.js';
import type { Cell } from './csv.js';

const KEYS = {
  graph: { measure: 'string', guarantee: 'string', converged: 'boolean', omitted: 'long' },
  node: {
    ...{ name: 'string', label: 'string', type: 'string', role: 'string', rank: 'int' },
    ...{ score: 'double', lower: 'double', upper: 'double', closeness: 'double' },
    ...{ potential: 'double', degree: 'long' },
  },
  edge: { weight: 'double' },
};

const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** XML has no way to write most control characters, so they are spelt as in JavaScript. */
function escapeXml(text: string): string {
  return text
    .replace(NOT_IN_XML, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/[&<>"\t\n\r]/g, (unit) => `&#${unit.charCodeAt(0)};`);
}

function data(values: Record<string, Cell>): string {
  let xml = '';
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const text =
      typeof value === 'string' ? escapeXml(value) : `${value}`.replace('Infinity', 'INF');
    xml += `<data key="${key}">${text}</data>`;
  }
  return xml;
}

/** The nodes' own ids, kept apart where spelling has made two alike. */
function distinctIds(nodes: readonly PictureNode[]): string[] {
  const taken = new Set<string>();
  for (const { node } of nodes) {
    let id = escapeXml(node);
    while (taken.has(id)) id += '_';
    taken.add(id);
  }
  return [...taken];
}

function roleOf({ query, reachedAt, openedAt }: PictureNode, isResult: boolean): string {
  if (query || isResult) return query ? 'query' : 'result';
  if (reachedAt === null) return 'link';
  return openedAt === null ? 'boundary' : 'explored';
}

/**
 * The picture of an answer that was asked with `trace`. With `pictureNodes: Infinity` that is all
 * that a ranking explored. Pass `graph.summary` as the second argument.
 */
export function toGraphML(
  answer: Ranking | PairScore,
  graph: { directed: boolean; reading?: { distances?: boolean } },
): string {
  const picture = answer?.trace?.picture;
  if (!picture) throw new NearwalkError('bad-option', 'Ask with "trace: true" to get GraphML.');
  if (typeof graph?.directed !== 'boolean') throw badOption('graph', "the graph's summary", graph);
  const { measure, guarantee, converged } = answer;
  const results = 'results' in answer ? rankedList(answer).results : [];
  const listed = new Map<string, Partial<Ranked>>(results.map((result) => [result.node, result]));
  const ids = distinctIds(picture.nodes);

  const hasLengths = graph.reading?.distances;
  const edge = { ...KEYS.edge, ...(hasLengths && { length: 'double' }) };
  const keys = Object.entries({ ...KEYS, edge }).flatMap(([domain, types]) =>
    Object.entries(types).map(
      ([name, type]) =>
        `<key id="${name}" for="${domain}" attr.name="${name}" attr.type="${type}"/>`,
    ),
  );
  const nodes = picture.nodes.map((place, index) => {
    const { node, label, type, closeness, potential, degree } = place;
    const { rank, score, lower, upper } = listed.get(node) ?? {};
    const role = roleOf(place, listed.has(node));
    const ranked = { rank, score, lower, upper };
    const values = { name: node, label, type, role, ...ranked, closeness, potential, degree };
    return `<node id="${ids[index]}">${data(values)}</node>`;
  });
  const edges = picture.edges.map(({ source, target, weight }) => {
    // 1 / (1 / 49) is not quite 49.
    const length = hasLengths ? Number((1 / weight).toPrecision(15)) : undefined;
    return `<edge source="${ids[source]}" target="${ids[target]}">${data({ weight, length })}</edge>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys,
    `<graph edgedefault="${graph.directed ? '' : 'un'}directed">`,
    data({ measure, guarantee, converged, omitted: picture.omitted }),
    ...nodes,
    ...edges,
    '</graph>\n</graphml>\n',
  ].join('\n');
}
