/** Everything that the API can ask of the worker. wasm/worker/calls/ has the handlers. */
import type { AttributeInfo } from '../attributes.js';
import type { Packed } from '../packed-picture.js';
import type { PackedRankings } from '../packed-rankings.js';
import type { Model } from '../signals.js';
import type { NodeInfo, PairScore, Ranking } from '../types/answers.js';
import type {
  Excerpt,
  Follow,
  Label,
  LabelTable,
  Recommendations,
  SearchAnswer,
  SearchResult,
  SearchTerm,
} from '../types/applications.js';
import type { EditResult } from '../types/edits.js';
import type { Explanation } from '../types/explanations.js';
import type { Duplicates, Overview, UnusualLinks } from '../types/overview.js';
import type { Preview } from '../types/preview.js';
import type { QueryProgress, WorkDone } from '../types/questions.js';
import type { OpenProgress, Summary } from '../types/sources.js';
import type { Member, Question } from '../validate.js';
import type { EditRequest } from './edit.js';
import type { Batch, Contender, Experiment, Graded, HoldOut, Plan } from './evaluate.js';
import type { FormatsScript, OpenInput, ReadOptions, SourceChunk } from './open.js';

/** What one call takes, gives and reports on the way. It types both the caller and the handler. */
interface Call<Input, Output, Progress = never> {
  input: Input;
  output: Output;
  progress: Progress;
}

/** One that gives early answers. */
type Query<Input, Answer extends Ranking | PairScore> = Call<
  Input & { question: Question },
  Packed<Answer>,
  QueryProgress<Packed<Answer>>
>;

export interface Calls {
  // `open` or `preview` waits while `feed` calls bring the source in chunks.
  open: Call<OpenInput, Summary, OpenProgress>;
  preview: Call<ReadOptions, Preview>;
  /** Resolves when the chunk is taken, which holds the sender back. Null ends a source. */
  feed: Call<SourceChunk | null, void>;
  /** Resolves as soon as it is known whether the file needs the formats script. */
  wantsFormats: Call<null, boolean>;
  giveFormats: Call<FormatsScript, void>;

  nearest: Query<{ nodes: Member[] }, Ranking>;
  between: Query<{ a: Member[]; b: Member[] }, PairScore>;
  explain: Call<{ a: string; b: string; question: Question; tolerance?: number }, Explanation>;
  learn: Call<{ type?: string }, Model, { training: number }>;
  edit: Call<EditRequest, EditResult>;

  find: Call<{ text: string; limit: number }, NodeInfo[]>;
  /** Null stands for every node. */
  describe: Call<string[] | null, NodeInfo[]>;
  attributes: Call<null, AttributeInfo[]>;
  excerpt: Call<{ around: string; limit: number }, Excerpt>;

  overview: Call<{ seed: number }, Overview, WorkDone>;
  unusualLinks: Call<{ k: number }, UnusualLinks, WorkDone>;
  duplicates: Call<{ k: number; type?: string }, Duplicates, WorkDone>;
  recommend: Call<RecommendRequest, Recommendations, { owned: number; peers: number }>;

  // The steps of `search` before and after its ranking.
  findTerms: Call<
    string,
    Pick<SearchAnswer, 'terms' | 'unknown' | 'ignored' | 'suggestions'> & { members: Member[] }
  >;
  /** For each of these nodes, its authors and the terms that link to it. */
  describeResults: Call<
    { ids: string[]; terms: SearchTerm[] },
    Pick<SearchResult, 'authors' | 'matches'>[]
  >;

  // Copying the open graph to the workers of a pool.
  /** About how much memory a busy worker with a copy of this graph takes. */
  copyBytes: Call<null, number>;
  snapshot: Call<null, Snapshot>;
  restore: Call<Snapshot, void>;

  // The steps of `allNearest`, each on a run of nodes. A worker keeps nothing between them.
  planAll: Call<
    { question: Question; blocks: 'never' | 'if-faster' | 'if-possible' },
    /** `total` counts merged nodes too, which have numbers but no rows. */
    { total: number; rows: number; usesBlocks: boolean }
  >;
  findReturnTimes: Call<{ question: Question; run: Run }, Float32Array>;
  /** With the return times of every node it uses a block, and searches for what that leaves. */
  rankRun: Call<{ question: Question; run: Run; returnTimes?: Float32Array }, PackedRankings>;

  // The steps of `classify`. None keeps any state, so any worker of a pool can run them.
  findMarks: Call<
    { groups: [Label, string[]][]; skip: boolean },
    { marked: { label: Label; ids: string[]; nodes: Uint32Array }[]; skipped: string[] }
  >;
  scoreLabel: Call<LabelQuestion, Float64Array, number>;
  vote: Call<{ votes?: Votes; scores: Float64Array; label: number }, Votes>;
  winners: Call<{ votes: Votes; marks: Uint32Array[] }, Winners>;
  readLabels: Call<{ chunks: Uint8Array[]; column?: string }, LabelTable>;
  labelsOf: Call<string, LabelTable>;

  // The steps of `evaluate`: plan on the graph's own worker, then grade on any.
  planEvaluation: Call<
    { session: number; experiment: Experiment; contenders: Contender[] },
    Plan[]
  >;
  beginEvaluation: Call<{ session: number; holdOuts: HoldOut[] }, void>;
  gradeCases: Call<Batch, Graded[]>;
  endEvaluation: Call<number, void>;
}

export interface RecommendRequest {
  user: string;
  question: Question;
  /** Whether the question's measure ranks, in place of the walk of three steps. */
  byMeasure: boolean;
  novelty: number;
  paths: number;
}

/** A graph as plain data, which the API passes from one worker to another unread. */
export type Snapshot = object;

/** The nodes `first` to `first + count - 1`. */
export interface Run {
  first: number;
  count: number;
}

export interface LabelQuestion {
  marks: Uint32Array;
  discount: number;
  follow: Follow;
  balanced: boolean;
}

/** The leading label of each node so far, as the core holds it. */
export type Votes = Uint8Array;

/** In columns, which cross to the caller's thread far sooner than an object for each node. */
export interface Winners {
  /** Both are joined by NUL. */
  ids: string;
  names: string;
  labels: Uint32Array;
  scores: Float64Array;
  unreached: number;
}
