/** The algorithms that measures offer. src/measures/measures.c has the same names. */

export interface MethodInfo {
  title: string;
  description: string;
  /** Whether it refuses a directed graph, whatever the measure. */
  needsUndirected?: boolean;
}

export type MethodName =
  | 'push'
  | 'block'
  | 'granch'
  | 'hybrid'
  | 'sample'
  | 'exact'
  | 'flow'
  | 'lanczos'
  | 'cg'
  | 'sketch'
  | 'solve'
  | 'lobpcg'
  | 'blend';

export const methods: Readonly<Record<MethodName, MethodInfo>> = {
  push: {
    title: 'Push',
    description: 'Spreads probability outward from the query, as far as the answer needs.',
  },
  block: {
    title: 'Block',
    description: 'Follows every walk from sixteen nodes at a time, over the whole graph.',
  },
  granch: {
    title: 'GRANCH',
    description: 'Grows a neighbourhood round each node, and ranks from the bounds they share.',
  },
  hybrid: {
    title: 'Hybrid',
    description: 'Samples walks from the query and grows a neighbourhood to bound the way back.',
  },
  sample: { title: 'Sample', description: 'Runs random walks and gives confidence intervals.' },
  exact: {
    title: 'Exact',
    description: 'Computes each listed score in full, leaving nothing out.',
  },
  flow: {
    title: 'Flow',
    description: 'Solves for the voltages, and bounds the error by a flow along a spanning tree.',
  },
  lanczos: {
    needsUndirected: true,
    title: 'Lanczos',
    description: 'Traps the score between the two Gauss-Radau rules, one product at a time.',
  },
  cg: {
    needsUndirected: true,
    title: 'Conjugate gradients',
    description: 'Solves the whole linear system, as a baseline.',
  },
  sketch: {
    title: 'Sketch',
    description: 'Projects the graph at random once, and then gives confidence intervals quickly.',
  },
  solve: {
    title: 'Solve',
    description: 'Solves for the hitting times, and bounds their error by the residual.',
  },
  lobpcg: {
    title: 'Eigenvectors',
    description: 'Finds the lowest eigenvectors of the Laplacian, once. It proves nothing.',
  },
  blend: {
    title: 'Blend',
    description: 'Weighs signals from one short pass around the query. It proves nothing.',
  },
};
