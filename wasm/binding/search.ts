import {
  NW_ANY_TYPE,
  NW_CERTAIN,
  NW_DIVERGES,
  NW_NO_NODE,
  NW_PROBABLE,
  type nw_answer,
  type nw_entry,
  type nw_question_fields,
  type nw_search,
} from '#core';
import { NearwalkError } from '../contract/errors.js';
import type { ParameterName } from '../contract/measures.js';
import type { Explored, ExploredGroup, Guarantee, Interval } from '../contract/types/answers.js';
import { type Core, isRefusal } from './core.js';
import type { CoreGraph } from './graph.js';
import { itemsOf } from './memory.js';
import { type CorePicture, selectPicture } from './picture.js';
import { finish, type Task } from './task.js';

/** The members of an `nw_question` that are numbers or flags. It must have one for each option. */
export type Settings = Pick<
  nw_question_fields,
  ParameterName | 'target' | 'reversed' | 'cache' | 'type' | 'excludeNeighbors'
>;

/** A question without its nodes, which can serve many queries. */
export interface CoreOptions {
  measure: string;
  method: string;
  settings: Settings;
  /** One bit for each node that may be listed. Default: all. */
  allowed?: Uint8Array;
}

export interface CoreQuestion extends CoreOptions {
  /** Distinct nodes, each with its share of the query. */
  sources: ReadonlyMap<number, number>;
}

export interface Scored extends Interval {
  node: number;
}

export function scoredOf({ node, bounds }: nw_entry): Scored {
  return { node, score: bounds.estimate, lower: bounds.lower, upper: bounds.upper };
}

export function questionFields(
  { settings, allowed }: CoreOptions,
  members?: CoreQuestion['sources'],
): nw_question_fields {
  const { target = NW_NO_NODE, type = NW_ANY_TYPE, k = 1, within = Number.NaN } = settings;
  const sources = members && Uint32Array.from(members.keys());
  const shares = members && Float64Array.from(members.values());
  return {
    sources,
    shares,
    sourceCount: members?.size,
    allowed,
    ...settings,
    target,
    type,
    k,
    within,
  };
}

/** An `nw_search`, as of the last round that ended. It lasts only as long as its task. */
export class CoreSearch {
  private readonly answer: nw_answer;

  constructor(
    readonly core: Core,
    readonly struct: nw_search,
  ) {
    this.answer = struct.answer;
  }

  get rounds(): number {
    return this.answer.rounds;
  }

  get converged(): boolean {
    return this.answer.converged;
  }

  get guarantee(): Guarantee {
    const { guarantee } = this.answer;
    return guarantee === NW_CERTAIN ? 'certain' : guarantee === NW_PROBABLE ? 'probable' : 'none';
  }

  get unlisted(): number {
    return this.answer.unlisted;
  }

  get explored(): Explored {
    return this.answer.explored.copy();
  }

  /** The one in use for Katz, else 0. */
  get alpha(): number {
    return this.answer.alpha;
  }

  /** Arcs read so far, repeats included. */
  get work(): number {
    return this.struct.work;
  }

  /** The share done of any preparation that comes before the rounds, else 0. */
  get progress(): number {
    return this.struct.task.progress;
  }

  /** Closest first. */
  results(): Scored[] {
    return itemsOf(this.answer.results).map(scoredOf);
  }

  picture(limit: number): CorePicture {
    return selectPicture(this.core, this.struct, limit);
  }

  /** For a pair: whether any path joins the two sides, whatever its direction. */
  connected(): boolean {
    const connected = new Uint8Array(1);
    this.core.nw_search_connected(this.struct, connected);
    return connected[0] !== 0;
  }

  /** Counts the explored nodes by their groups. It lists only the groups that have any. */
  exploredGroups(groupOf: Uint32Array): ExploredGroup[] {
    const { nodes, places } = this.struct.region;
    const groups = new Map<number, ExploredGroup>();
    for (const node of nodes.take(this.explored.nodes)) {
      const group = groupOf[node];
      const counts = groups.get(group) ?? { group, nodes: 0, boundary: 0 };
      if (counts.nodes++ === 0) groups.set(group, counts);
      if (places.at(node).opened === 0) counts.boundary++;
    }
    return [...groups.values()].sort((a, b) => a.group - b.group);
  }
}

/** `limit` is 1 / λmax. An alpha below it is refused when rounding or overflow leaves no proof. */
function alphaTooLarge({ alpha, limit }: nw_answer): NearwalkError {
  const shown = Number(limit.toPrecision(6));
  const cause =
    alpha >= limit * (1 - 1e-12)
      ? `"alpha" must be below ${shown} on this graph (1 over its largest eigenvalue), not ${alpha}`
      : `At "alpha" ${alpha} the scores on this graph are too large to compute (the limit is ${shown})`;
  return new NearwalkError('bad-option', `${cause}. Use a smaller one, or "easy".`, { limit });
}

/** `onStep` comes after each round but the last, and now and then within one. */
export function* runSearch<Value>(
  { core, struct }: CoreGraph,
  question: CoreQuestion,
  read: (search: CoreSearch) => Value,
  onStep?: (search: CoreSearch) => void,
): Task<Value> {
  const method = core.nw_method_find(question.measure, question.method);
  const started = core.nw_search_start(struct, method, questionFields(question, question.sources));
  try {
    const search = new CoreSearch(core, started);
    yield* finish(core, started, () => onStep?.(search));
    return read(search);
  } catch (error) {
    throw isRefusal(error, NW_DIVERGES) ? alphaTooLarge(started.answer) : error;
  } finally {
    core.nw_task_free(started);
  }
}
