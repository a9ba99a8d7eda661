import type { AttributeInfo } from '../contract/attributes.js';
import type { EvaluateOptions, Evaluation } from '../contract/evaluate/types.js';
import { defaultNovelty, parameters } from '../contract/measures.js';
import type { LearnOptions, Model } from '../contract/signals.js';
import type { NodeInfo, PairScore, Ranking } from '../contract/types/answers.js';
import type {
  Classification,
  ClassifyOptions,
  Excerpt,
  ExcerptOptions,
  Label,
  Labels,
  LabelTable,
  LabelTableOptions,
  Recommendations,
  RecommendOptions,
  SearchAnswer,
  SearchOptions,
} from '../contract/types/applications.js';
import type { Edit, EditResult } from '../contract/types/edits.js';
import type { ExplainOptions, Explanation } from '../contract/types/explanations.js';
import type {
  Duplicates,
  DuplicatesOptions,
  Overview,
  OverviewOptions,
  UnusualLinks,
  UnusualLinksOptions,
} from '../contract/types/overview.js';
import type {
  BetweenOptions,
  NearestOptions,
  NodeName,
  NodeQuery,
} from '../contract/types/questions.js';
import type { AllNearestOptions, NodeRanking } from '../contract/types/rows.js';
import type { FileSource, Summary } from '../contract/types/sources.js';
import {
  checkFind,
  checkName,
  checkNodes,
  checkNumber,
  checkOptionNames,
  checkQuestion,
  checkType,
} from '../contract/validate.js';
import { allNearest } from './all-nearest.js';
import { classify, readLabels } from './apps/classify.js';
import { search } from './apps/search.js';
import type { Connection } from './connection.js';
import { evaluate } from './evaluate/evaluate.js';
import { between, nearest } from './query.js';
import { checkEdit } from './validate-edit.js';

/** The options of every call that takes long. */
const LONG = ['signal', 'onProgress'];

/** An open graph. It lives in a worker of its own until `close`. */
export class Graph {
  /** Of the graph as it stands: an edit puts a new object here. */
  summary: Summary;
  private readonly opened: Summary;
  private readonly connection: Connection;

  /** @internal Keeps the engine's types out of the shipped declarations. */
  constructor(connection: Connection, summary: Summary) {
    this.connection = connection;
    this.summary = summary;
    this.opened = summary;
  }

  /** The nodes closest to this one, or to these taken as one, closest first. */
  async nearest(nodes: NodeQuery, options: NearestOptions = {}): Promise<Ranking> {
    const question = checkQuestion('ranking', options);
    const request = { nodes: checkNodes(nodes), question };
    return nearest(this.connection, request, options);
  }

  /** The score of `b` when `a` is the query. One side may be several nodes. */
  async between(a: NodeQuery, b: NodeQuery, options: BetweenOptions = {}): Promise<PairScore> {
    const question = checkQuestion('pair', options);
    const request = { a: checkNodes(a), b: checkNodes(b), question };
    return between(this.connection, request, options);
  }

  /** Why `b` is close to `a`: what joins them, and which neighbours of `a` carry the score. */
  async explain(a: NodeName, b: NodeName, options: ExplainOptions = {}): Promise<Explanation> {
    const question = checkQuestion('pair', options, []);
    const request = { a: checkName(a), b: checkName(b), question, tolerance: options.tolerance };
    return this.connection.call('explain', request, options);
  }

  /** The ranking of every node, for the graph as it is when the first row is asked for. */
  allNearest(options: AllNearestOptions = {}): AsyncGenerator<NodeRanking, void> {
    return allNearest(this.connection, options);
  }

  /** Hides some edges, and compares how well the measures find them again. */
  async evaluate(options: EvaluateOptions = {}): Promise<Evaluation> {
    return evaluate(this.connection, this.summary, options);
  }

  /** Trains the measure `learned` now, if it is not yet, and gives its weights. */
  async learn(options: LearnOptions = {}): Promise<Model> {
    checkOptionNames(options, ['type', ...LONG]);
    return this.connection.call('learn', { type: options.type }, options);
  }

  /** Nodes whose id, label or attributes hold the text, best match first. For search boxes. */
  async find(
    text: string,
    options: { limit?: number; signal?: AbortSignal } = {},
  ): Promise<NodeInfo[]> {
    return this.connection.call('find', { text: checkName(text), ...checkFind(options) }, options);
  }

  /** Gives each other node the label of the marks that are closest to it. */
  async classify<Value extends Label>(
    labels: Labels<Value>,
    options: ClassifyOptions = {},
  ): Promise<Classification<Value>> {
    return classify(this.connection, labels, options);
  }

  /** The marks for `classify` in a table of nodes and their labels. */
  async readLabels(table: FileSource, options: LabelTableOptions = {}): Promise<LabelTable> {
    return readLabels(this.connection, table, options);
  }

  /** The marks for `classify` in one attribute of the nodes. */
  async labelsOf(attribute: string): Promise<LabelTable> {
    return this.connection.call('labelsOf', attribute);
  }

  /** In two-mode data: the items that this user does not have yet, with the paths to each. */
  async recommend(user: NodeName, options: RecommendOptions = {}): Promise<Recommendations> {
    const question = checkQuestion('ranking', options, ['novelty', 'paths']);
    const request = {
      user: checkName(user),
      question: { ...question, excludeNeighbors: true },
      byMeasure: options.measure !== undefined,
      novelty: checkNumber('novelty', options.novelty ?? defaultNovelty, { min: 0, max: 1 }),
      paths: checkNumber('paths', options.paths ?? 3, { min: 0, max: 10_000, integer: true }),
    };
    return this.connection.call('recommend', request, options);
  }

  /** In a graph of papers: those closest to the words and authors in the text. */
  async search(text: string, options: SearchOptions = {}): Promise<SearchAnswer> {
    return search(this.connection, text, options);
  }

  /** The components, hubs and groups. From then until an edit, each node has its `group`. */
  async overview(options: OverviewOptions = {}): Promise<Overview> {
    checkOptionNames(options, ['seed', ...LONG]);
    const seed = checkNumber('seed', options.seed ?? 1, parameters.seed);
    return this.connection.call('overview', { seed }, options);
  }

  /** The edges that the rest of the graph gives the least reason to expect. */
  async unusualLinks(options: UnusualLinksOptions = {}): Promise<UnusualLinks> {
    checkOptionNames(options, ['k', ...LONG]);
    const k = checkNumber('k', options.k ?? 10, parameters.k);
    return this.connection.call('unusualLinks', { k }, options);
  }

  /** Pairs of nodes with like names that are also close in the graph. `edit` can merge them. */
  async duplicates(options: DuplicatesOptions = {}): Promise<Duplicates> {
    checkOptionNames(options, ['k', 'type', ...LONG]);
    const type = checkType(options.type);
    const k = checkNumber('k', options.k ?? 10, parameters.k);
    return this.connection.call('duplicates', { k, type }, options);
  }

  /** As much of the graph as can be drawn. */
  async excerpt(options: ExcerptOptions = {}): Promise<Excerpt> {
    checkOptionNames(options, ['around', 'limit', 'signal']);
    const around = checkName(options.around ?? this.summary.start);
    const limit = checkNumber('limit', options.limit ?? 1000, { min: 1, max: 1e5, integer: true });
    return this.connection.call('excerpt', { around, limit }, options);
  }

  /** The label, type, degree and attributes of these nodes, or else of all. */
  async describe(nodes?: NodeQuery): Promise<NodeInfo[]> {
    const names = nodes === undefined ? null : checkNodes(nodes).map(({ name }) => name);
    return this.connection.call('describe', names);
  }

  /** What `where` can filter by: each attribute's kind, commonest values and range. */
  async attributes(): Promise<AttributeInfo[]> {
    return this.connection.call('attributes', null);
  }

  /** Adds and removes edges, all or none. Calls made before this one see the graph as it was. */
  async edit(edit: Edit): Promise<EditResult> {
    const request = { ...checkEdit(edit), opened: this.opened };
    for (const listener of this.connection.listeners) listener.beforeEdit();
    const result = await this.connection.call('edit', request);
    this.summary = result.summary;
    return result;
  }

  /** Frees the graph. Calls that are under way, and later ones, reject with `closed`. */
  close(): void {
    this.connection.close();
  }
}
