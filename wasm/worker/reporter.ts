import { CoreModel } from '../binding/model.js';
import type { CoreSearch, Scored, Standing } from '../binding/search.js';
import type { Effort, Outcome, Picture, Trace } from '../contract/types/answers.js';
import type { QueryProgress } from '../contract/types/questions.js';
import type { Question } from '../contract/validate.js';
import { typeNumber } from './asking.js';
import type { Job } from './calling/job.js';
import type { Loaded } from './engine.js';
import type { SearchWatcher } from './run-search.js';

const MOST_PICTURE_NODES = 2 ** 28;
const REPORT_MILLISECONDS = 120;

type Answer<Round> = Outcome & Round & { trace?: Trace<Round> };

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
    private readonly describe: (results: Scored[], standing: Standing) => Omit<Round, keyof Effort>,
  ) {}

  onStep(search: CoreSearch, standing: Standing, roundEnded: boolean): void {
    if (roundEnded && this.question.trace) this.rounds.push(this.round(search, standing));
    if (!this.job.report) return;
    const isFirstAnswer = roundEnded && !this.lastAnswer;
    if (!isFirstAnswer && performance.now() < this.nextReport) return;
    // Within a round the region runs ahead of the answer, so the last answer stands.
    if (roundEnded) this.lastAnswer = this.answer(search, standing);
    const { rounds, explored } = standing;
    const training = this.model()?.progress ?? 1;
    this.job.report({
      rounds,
      explored,
      answer: this.lastAnswer,
      ...(training < 1 && { training }),
    });
    this.nextReport = performance.now() + REPORT_MILLISECONDS;
  }

  onFinish(search: CoreSearch, standing: Standing): Answer<Round> {
    if (this.question.trace) this.rounds.push(this.round(search, standing));
    return this.answer(search, standing);
  }

  private model(): CoreModel | undefined {
    const { graph, directory } = this.loaded;
    const { measure, type } = this.question;
    return measure === 'learned' ? new CoreModel(graph, typeNumber(directory, type)) : undefined;
  }

  private round(search: CoreSearch, standing: Standing): Round {
    const work = standing.work / Math.max(this.loaded.graph.arcCount, 1);
    const own = this.describe(search.results(standing), standing);
    return { ...own, explored: standing.explored, work } as Round;
  }

  private answer(search: CoreSearch, standing: Standing): Answer<Round> {
    const { measure, method, values, trace } = this.question;
    const { guarantee, converged } = standing;
    return {
      measure,
      method,
      guarantee,
      ...(guarantee === 'probable' && { confidence: values.confidence }),
      converged,
      tolerance: values.tolerance,
      ...(standing.alpha > 0 && { alpha: standing.alpha }),
      ...(measure === 'learned' && { weights: this.model()?.read().weights }),
      ...this.round(search, standing),
      ...(trace && {
        trace: {
          rounds: [...this.rounds],
          picture: this.picture(search, standing),
          shape: search.shape(),
        },
      }),
    };
  }

  private picture(search: CoreSearch, standing: Standing): Picture {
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
    return { nodes, edges, omitted: standing.explored.nodes - explored };
  }
}
