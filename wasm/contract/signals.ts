/** What the measure `learned` blends, in the order of the core's features, which a test checks. */

export interface SignalInfo {
  title: string;
  description: string;
  /** A heading to list it under. */
  family: string;
  /** For the walks from the query, which are compared to find the preferred horizon. */
  horizon?: number;
}

const from = (horizon: number): SignalInfo => ({
  title: `From, horizon ${horizon}`,
  description: `How often and how soon a walk from the query visits the node in under ${horizon} steps.`,
  family: 'Random walks',
  horizon,
});

const to = (horizon: number): SignalInfo => ({
  title: `To, horizon ${horizon}`,
  description: `Closeness by the hitting time to the query, truncated at ${horizon}.`,
  family: 'Random walks',
});

const of = (family: string) => (title: string, description: string) => ({
  title,
  description,
  family,
});
const [walks, shared, triangles, node] = [
  'Random walks',
  'Neighbours',
  'Triangles',
  'The node alone',
].map(of);

const table = {
  'from-3': from(3),
  'from-4': from(4),
  'from-6': from(6),
  'from-10': from(10),
  'to-2': to(2),
  'to-4': to(4),
  'to-10': to(10),
  affinity: walks('Affinity', 'Short walks in both directions at once, as in the measure.'),
  hops: walks('Hops', 'One over the fewest edges from the query to the node.'),
  'common-neighbors': shared('Common', 'How many neighbours the two share.'),
  'adamic-adar': shared('Adamic-Adar', 'Shared neighbours, the rarer ones counting for more.'),
  jaccard: shared('Jaccard', 'The share of their neighbours that both have.'),
  'paths-of-3': shared('Paths of 3', 'How many paths of three edges join the two.'),
  'triangles-near': triangles('At the query', 'Triangles on its edges to the shared neighbours.'),
  'triangles-far': triangles('At the node', 'Triangles on its edges to the shared neighbours.'),
  'tight-ties': triangles('Tight ties', 'Shared neighbours whose circle overlaps that of both.'),
  'open-places': triangles('Open places', 'Shared neighbours with few links outside triangles.'),
  'shared-clustering': triangles('Clustered middles', 'The shared neighbours’ clustering.'),
  unshared: shared('Not shared', 'The query’s neighbours that the node lacks.'),
  degree: node('Degree', 'How many edges lead to the node.'),
  clustering: node('Clustering', 'The share of pairs of its neighbours that are linked.'),
} satisfies Record<string, SignalInfo>;

export type SignalName = keyof typeof table;

export const signals: Readonly<Record<SignalName, SignalInfo>> = table;

/** Each is for the logarithm of its signal, in standard deviations. Their sizes add up to 1. */
export type Weights = Record<SignalName, number>;

/** How well the walk from the query does alone at each horizon, on the blend's own examples. */
export interface HorizonChoice {
  /** `recall` is the share of the shortlisted hidden links that it puts in the top 10. */
  horizons: { horizon: number; recall: number }[];
  /** The best of them, and the shortest of several. Absent with nothing to learn from. */
  preferredHorizon?: number;
}

export interface Model extends HorizonChoice {
  weights: Weights;
  /** The queries that it learned from. With none, it is one walk's signal alone. */
  examples: number;
}

export interface LearnOptions {
  /** For the model that `nearest` uses when it is given this type. */
  type?: string;
  signal?: AbortSignal;
  /** `training` goes from 0 to 1. */
  onProgress?: (progress: { training: number }) => void;
}
