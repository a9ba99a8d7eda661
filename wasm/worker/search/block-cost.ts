import type { CoreGraph } from '../../binding/graph.js';
import { type CoreOptions, type CoreSearch, runSearch } from '../../binding/search.js';
import type { Task } from '../../binding/task.js';
import { type MeasureName, measures } from '../../contract/measures.js';

const PROBES = 12;
/** Beyond this, blocks take much memory, and minutes before their first row. */
const MOST_NODES = 300_000;

/** In arcs that a search reads: what starting one costs, and what a pass spends on each lane. */
const SEARCH_COST = 5000;
const PASS_COST = { arc: 0.007, node: 0.03 };

/**
 * Whether passes over the whole graph cost less than searches do, judged by a few searches.
 * It counts work and not time, so the choice is the same on every machine.
 */
export function* isBlockFaster(graph: CoreGraph, asked: CoreOptions): Task<boolean> {
  const { arcCount, nodeCount, directed } = graph;
  if (nodeCount > MOST_NODES) return false;
  const isRoundTrip = measures[asked.measure as MeasureName].direction === 'both';
  const products = directed ? 2 + Number(isRoundTrip) : 1.5;
  const passes = products * (asked.settings.horizon ?? 0);
  const block = passes * (PASS_COST.arc * arcCount + PASS_COST.node * nodeCount);
  const settings = { ...asked.settings, cache: false };
  let left = PROBES * (block - SEARCH_COST);
  for (let probe = 0; probe < PROBES && left > 0; probe++) {
    const node = Math.floor(((probe + 0.5) / PROBES) * nodeCount);
    const question = { ...asked, settings, sources: new Map([[node, 1]]) };
    let work = 0;
    const count = (search: CoreSearch) => {
      work = search.work;
    };
    for (const _ of runSearch(graph, question, count, count)) {
      if (work >= left) break;
      yield;
    }
    left -= work;
  }
  return left <= 0;
}
