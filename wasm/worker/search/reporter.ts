import { exploredGroups } from '../../binding/apps/explored-groups.js';
import { CoreModel } from '../../binding/evaluate/model.js';
import type { CoreSearch, Scored, SearchStatus } from '../../binding/search.js';
import { measures } from '../../contract/measures.js';
import type { Effort, Outcome, Picture, Trace } from '../../contract/types/answers.js';
import type { QueryProgress } from '../../contract/types/questions.js';
import type { Question } from '../../contract/validate.js';
import type { Job } from '../calling/job.js';
import type { Loaded } from '../engine.js';
import type { SearchWatcher } from './run-search.js';
import { typeNumber } from './to-core.js';

const MOST_PICTURE_NODES = 2 ** 28;
const REPORT_MILLISECONDS = 120;

type Answer<Round> = Outcome & Round & { trace?: Trace<Round> };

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
    const { rounds, explored } = status;
    const training = this.model()?.progress ?? 1;
    this.job.report({
      rounds,
      explored,
      answer: this.lastAnswer,
      ...(training < 1 && { training }),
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
          picture: this.picture(search, status),
          shape: search.shape(),
          ...(groups && {
            groups: exploredGroups(graph.core, search, status.explored.nodes, groups),
          }),
        },
      }),
    };
  }

  private picture(search: CoreSearch, status: SearchStatus): Picture {
    const { graph, directory } = this.loaded;
    const { places, edges } = search.picture(
      Math.min(this.question.pictureNodes, MOST_PICTURE_NODES),
    );
    const nodes = places.map(({ node, ...place }) => ({
      ...directory.info(node),
      ...place,
      closeness: place.query ? 0 : place.closeness,
      strength: graph.strength(node),
    }));
    const explored = places.filter((place) => place.reachedAt !== null).length;
    return { nodes, edges, omitted: status.explored.nodes - explored };
  }
}
