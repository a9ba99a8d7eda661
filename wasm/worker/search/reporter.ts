import { readModel, trainedShare } from '../../binding/evaluate/model.js';
import type { CoreGraph } from '../../binding/graph.js';
import type { CoreSearch } from '../../binding/search.js';
import { measures } from '../../contract/measures.js';
import type { PackedTrace } from '../../contract/packed-picture.js';
import type { Effort, Outcome, PictureNode } from '../../contract/types/answers.js';
import type { QueryProgress } from '../../contract/types/questions.js';
import type { Question } from '../../contract/validate.js';
import type { Job } from '../calling/job.js';
import type { Loaded } from '../engine.js';
import { typeNumber } from './to-core.js';

const MOST_PICTURE_NODES = 2 ** 28;
const REPORT_MILLISECONDS = 120;

type Answer<Round> = Outcome & Round & { trace?: PackedTrace<Round> };

export function outcomeOf(
  { measure, method, values }: Question,
  { guarantee, converged }: Pick<CoreSearch, 'guarantee' | 'converged'>,
): Outcome {
  const confidence = guarantee === 'probable' && { confidence: values.confidence };
  const { tolerance, precision } = values;
  const promise = { converged, tolerance, ...(precision !== undefined && { precision }) };
  return { measure, method, guarantee, ...confidence, ...promise };
}

/** Turns a running search into the API's answers: progress on the way, and the last one. */
export class Reporter<Round> {
  private readonly rounds: Round[] = [];
  private roundsSeen = 0;
  private nextReport = 0;
  private lastAnswer?: Answer<Round>;

  constructor(
    private readonly loaded: Loaded,
    private readonly question: Question,
    private readonly job: Job<QueryProgress<Answer<Round>>>,
    /** The part of a round that differs between rankings and pairs. */
    private readonly describe: (search: CoreSearch) => Omit<Round, keyof Effort>,
  ) {}

  readonly onStep = (search: CoreSearch): void => {
    const { rounds } = search;
    const roundEnded = rounds > this.roundsSeen;
    this.roundsSeen = rounds;
    if (roundEnded && this.question.trace) this.rounds.push(this.round(search));
    if (!this.job.report || !(roundEnded || this.job.due)) return;
    const isFirstAnswer = roundEnded && !this.lastAnswer;
    if (!isFirstAnswer && performance.now() < this.nextReport) return;
    // Within a round the region runs ahead of the answer, so the last answer stands.
    if (roundEnded) this.lastAnswer = this.answer(search);
    const { explored, progress } = search;
    const training = this.askModel(trainedShare) ?? 1;
    this.job.report({
      rounds,
      explored,
      answer: this.lastAnswer,
      ...(training < 1 && { training }),
      ...(progress > 0 && progress < 1 && { preparing: progress }),
    });
    this.nextReport = performance.now() + REPORT_MILLISECONDS;
  };

  readonly onFinish = (search: CoreSearch): Answer<Round> => {
    if (this.question.trace) this.rounds.push(this.round(search));
    return this.answer(search);
  };

  /** Nothing, unless the measure has a model. */
  private askModel<Value>(ask: (graph: CoreGraph, type?: number) => Value): Value | undefined {
    const { graph, directory } = this.loaded;
    const { measure, type } = this.question;
    return measures[measure].needsTraining ? ask(graph, typeNumber(directory, type)) : undefined;
  }

  private round(search: CoreSearch): Round {
    const work = search.work / Math.max(this.loaded.graph.arcCount, 1);
    const own = this.describe(search);
    return { ...own, explored: search.explored, work } as Round;
  }

  private answer(search: CoreSearch): Answer<Round> {
    const model = this.askModel(readModel);
    const { groups } = this.loaded.directory.descriptions;
    return {
      ...outcomeOf(this.question, search),
      ...(search.alpha > 0 && { alpha: search.alpha }),
      ...(model && { weights: model.weights }),
      ...this.round(search),
      ...(this.question.trace && {
        trace: {
          rounds: [...this.rounds],
          ...this.draw(search),
          ...(groups && { groups: search.exploredGroups(groups) }),
        },
      }),
    };
  }

  private draw(search: CoreSearch): Pick<PackedTrace<Round>, 'picture' | 'shape'> {
    const { graph, directory } = this.loaded;
    const limit = Math.min(this.question.pictureNodes, MOST_PICTURE_NODES);
    const { places, edges, shape } = search.picture(limit);
    let omitted = search.explored.nodes;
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
