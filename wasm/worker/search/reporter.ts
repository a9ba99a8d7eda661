import { exploredGroups } from '../../binding/apps/explored-groups.js';
import { CoreModel } from '../../binding/evaluate/model.js';
import type { CoreSearch, Scored, SearchStatus } from '../../binding/search.js';
import { measures } from '../../contract/measures.js';
import type { PackedTrace } from '../../contract/packed-picture.js';
import type { Effort, Outcome, PictureNode } from '../../contract/types/answers.js';
import type { QueryProgress } from '../../contract/types/questions.js';
import type { Question } from '../../contract/validate.js';
import type { Job } from '../calling/job.js';
import type { Loaded } from '../engine.js';
import type { SearchWatcher } from './run-search.js';
import { typeNumber } from './to-core.js';

const MOST_PICTURE_NODES = 2 ** 28;
const REPORT_MILLISECONDS = 120;

type Answer<Round> = Outcome & Round & { trace?: PackedTrace<Round> };

export function outcomeOf(
  { measure, method, values }: Question,
  { guarantee, converged }: Pick<SearchStatus, 'guarantee' | 'converged'>,
): Outcome {
  const confidence = guarantee === 'probable' && { confidence: values.confidence };
  const { tolerance, precision } = values;
  const promise = { converged, tolerance, ...(precision !== undefined && { precision }) };
  return { measure, method, guarantee, ...confidence, ...promise };
}

/** Turns a running search into the API's answers: progress on the way, and the last one. */
export class Reporter<Round> implements SearchWatcher<Answer<Round>> {
  private readonly rounds: Round[] = [];
  private nextReport = 0;
  private lastAnswer?: Answer<Round>;

  constructor(
    private readonly loaded: Loaded,
    private readonly question: Question,
    private readonly job: Job<QueryProgress<Answer<Round>>>,
    /** The part of a round that differs between rankings and pairs. */
    private readonly describe: (
      results: Scored[],
      status: SearchStatus,
    ) => Omit<Round, keyof Effort>,
  ) {}

  onStep(search: CoreSearch, status: SearchStatus, roundEnded: boolean): void {
    if (roundEnded && this.question.trace) this.rounds.push(this.round(search, status));
    if (!this.job.report) return;
    const isFirstAnswer = roundEnded && !this.lastAnswer;
    if (!isFirstAnswer && performance.now() < this.nextReport) return;
    // Within a round the region runs ahead of the answer, so the last answer stands.
    if (roundEnded) this.lastAnswer = this.answer(search, status);
    const { rounds, explored, progress } = status;
    const training = this.model()?.progress ?? 1;
    this.job.report({
      rounds,
      explored,
      answer: this.lastAnswer,
      ...(training < 1 && { training }),
      ...(progress > 0 && progress < 1 && { preparing: progress }),
    });
    this.nextReport = performance.now() + REPORT_MILLISECONDS;
  }

  onFinish(search: CoreSearch, status: SearchStatus): Answer<Round> {
    if (this.question.trace) this.rounds.push(this.round(search, status));
    return this.answer(search, status);
  }

  private model(): CoreModel | undefined {
    const { graph, directory } = this.loaded;
    const { measure, type } = this.question;
    return measures[measure].needsTraining
      ? new CoreModel(graph, typeNumber(directory, type))
      : undefined;
  }

  private round(search: CoreSearch, status: SearchStatus): Round {
    const work = status.work / Math.max(this.loaded.graph.arcCount, 1);
    const own = this.describe(search.results(), status);
    return { ...own, explored: status.explored, work } as Round;
  }

  private answer(search: CoreSearch, status: SearchStatus): Answer<Round> {
    const model = this.model();
    const { graph, directory } = this.loaded;
    const { groups } = directory.descriptions;
    return {
      ...outcomeOf(this.question, status),
      ...(status.alpha > 0 && { alpha: status.alpha }),
      ...(model && { weights: model.read().weights }),
      ...this.round(search, status),
      ...(this.question.trace && {
        trace: {
          rounds: [...this.rounds],
          ...this.draw(search, status),
          ...(groups && {
            groups: exploredGroups(graph.core, search, status.explored.nodes, groups),
          }),
        },
      }),
    };
  }

  private draw(
    search: CoreSearch,
    status: SearchStatus,
  ): Pick<PackedTrace<Round>, 'picture' | 'shape'> {
    const { graph, directory } = this.loaded;
    const limit = Math.min(this.question.pictureNodes, MOST_PICTURE_NODES);
    const { places, edges, shape } = search.picture(limit);
    let omitted = status.explored.nodes;
    // Field by field: spreading hundreds of objects takes longer than a small search.
    const nodes = places.map((place) => {
      const node = directory.info(place.node) as PictureNode;
      node.query = place.query;
      node.closeness = place.query ? 0 : place.closeness;
      if (!Number.isNaN(place.potential)) node.potential = place.potential;
      node.reachedAt = place.reachedAt;
      node.openedAt = place.openedAt;
      node.strength = graph.strength(place.node);
      if (place.reachedAt !== null) omitted--;
      return node;
    });
    return { picture: { nodes, edges, omitted }, shape };
  }
}
