import type { NodeInfo, PairScore, Ranking } from './answers.js';
import type { Connection } from './connection.js';
import type { BetweenOptions, NearestOptions, NodeName } from './questions.js';
import type { Summary } from './sources.js';
import { checkFind, checkName, checkQuestion } from './validate.js';

/** An open graph. It lives in a worker of its own until `close`. */
export class Graph {
  readonly summary: Summary;
  private readonly connection: Connection;

  /** @internal Keeps the engine's types out of the shipped declarations. */
  constructor(connection: Connection, summary: Summary) {
    this.connection = connection;
    this.summary = summary;
  }

  /** The nodes closest to this one, closest first. */
  async nearest(node: NodeName, options: NearestOptions = {}): Promise<Ranking> {
    const question = checkQuestion('ranking', options);
    return this.connection.call('nearest', { node: checkName(node), question }, options);
  }

  /** The score of `b` when `a` is the query. */
  async between(a: NodeName, b: NodeName, options: BetweenOptions = {}): Promise<PairScore> {
    const question = checkQuestion('pair', options);
    return this.connection.call('between', { a: checkName(a), b: checkName(b), question }, options);
  }

  /** Nodes whose id or label holds the text, best match first. For search boxes. */
  async find(
    text: string,
    options: { limit?: number; signal?: AbortSignal } = {},
  ): Promise<NodeInfo[]> {
    return this.connection.call('find', { text: checkName(text), ...checkFind(options) }, options);
  }

  /** Frees the graph. Calls that are under way, and later ones, reject with `closed`. */
  close(): void {
    this.connection.close();
  }
}
