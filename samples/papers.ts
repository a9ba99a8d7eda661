import type { Sample } from './sample.js';

const TABLE = `title|authors
Reversible Markov chains|D. Aldous; J. A. Fill
ObjectRank: Authority-based keyword search in databases|A. Balmin; V. Hristidis; Y. Papakonstantinou
Computational methods for intelligent information access|M. Berry; S. Dumais; T. Letsche
A random walks perspective on maximizing satisfaction and profit|M. Brand
The anatomy of a large-scale hypertextual web search engine|S. Brin; L. Page
Statistical inference|G. Casella; R. L. Berger
Dynamic personalized PageRank in entity-relation graphs|S. Chakrabarti
The electrical resistance of a graph captures its commute and cover times|A. K. Chandra; P. Raghavan; W. L. Ruzzo; R. Smolensky
Laplacians and the Cheeger inequality for directed graphs|F. Chung
Query expansion using random walk models|K. Collins-Thompson; J. Callan
Random walks and electric networks|P. G. Doyle; J. L. Snell
Towards scaling fully personalized PageRank: Algorithms, lower bounds, and experiments|D. Fogaras; B. Rácz; K. Csalogány; T. Sarlós
Shape representation and classification using the Poisson equation|L. Gorelick; M. Galun; E. Sharon; R. Basri; A. Brandt
Isoperimetric graph partitioning for data clustering and image segmentation|L. Grady; E. L. Schwartz
Isoperimetric partitioning: A new algorithm for graph partitioning|L. Grady; E. L. Schwartz
Combating web spam with TrustRank|Z. Gyöngyi; H. Garcia-Molina; J. Pedersen
Topic-sensitive PageRank|T. Haveliwala
Manipulation-resistant reputations using hitting time (Technical Report)|J. Hopcroft; D. Sheldon
Scaling personalized web search|G. Jeh; J. Widom
SimRank: A measure of structural-context similarity|G. Jeh; J. Widom
A new status index derived from sociometric analysis|L. Katz
The intrinsic dimensionality of graphs|R. Krauthgamer; J. R. Lee
The link prediction problem for social networks|D. Liben-Nowell; J. Kleinberg
Random walks on graphs: a survey|L. Lovász
The small world problem|S. Milgram
Learning to rank typed graph walks: local and global approaches|E. Minkov; W. W. Cohen
Contextual search and name disambiguation in email using graphs|E. Minkov; W. W. Cohen; A. Y. Ng
On spectral clustering: Analysis and an algorithm|A. Y. Ng; M. Jordan; Y. Weiss
Image segmentation using commute times|H. Qiu; E. R. Hancock
Robust multi-body motion tracking using commute time clustering|H. Qiu; E. R. Hancock
Latent space approaches to social network analysis|P. D. Hoff; A. E. Raftery; M. S. Handcock
The principal component analysis of a graph and its relationships to spectral clustering|M. Saerens; F. Fouss; L. Yen; P. Dupont
Dynamic social network analysis using latent space models|P. Sarkar; A. Moore
A tractable approach to finding closest truncated-commute-time neighbors in large graphs|P. Sarkar; A. Moore
Kernels and regularization on graphs|A. Smola; R. Kondor
Graph sparsification by effective resistances|D. Spielman; N. Srivastava
Nearly-linear time algorithms for graph partitioning, graph sparsification, and solving linear systems|D. Spielman; S. Teng
Partially labeled classification with Markov random walks|M. Szummer; T. Jaakkola
Fast direction-aware proximity for graph mining|H. Tong; Y. Koren; C. Faloutsos
Learning random walk models for inducing word dependency distributions|K. Toutanova; C. D. Manning; A. Y. Ng
Extracting link spam using biased random walks from spam seed sets|B. Wu; K. Chellapilla
Clustering using a random-walk based distance measure|L. Yen; L. Vanvyve; D. Wouters; F. Fouss; F. Verleysen; M. Saerens
Semi-supervised learning using Gaussian fields and harmonic functions|X. Zhu; Z. Ghahramani; J. Lafferty
`;

export const papers: Sample = {
  name: 'papers',
  title: 'Papers',
  description:
    'Titles and authors of 43 works on random walks, as a graph of words, papers and authors.',
  credit:
    'The works cited in Purnamrita Sarkar, “Fast Algorithms for Proximity Search on Large Graphs”',
  start: 'word:commute',
  words: 'commute time',
  async load() {
    return { source: TABLE, options: { separator: '|' } };
  },
};
