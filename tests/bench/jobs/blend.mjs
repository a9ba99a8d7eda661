import { withGraph } from '../graphs.mjs';
import { reportLine, reportRatio, reportSize } from '../report.mjs';

export const description =
  'How far the learned blend leads the best single measure, in recall at 10';
export const needs = [];

/** The leaders of the full comparison in docs/evaluate.md. */
const SINGLE = [{ measure: 'truncated-hitting-from', horizon: 4 }, 'affinity', 'adamic-adar'];
const [SPLITS, SAMPLE_PER_QUERY] = [3, 20];
const TARGETS = { 'CA-GrQc': 2, 'CA-CondMat': 2 };

export function run(input, { queries, seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const options = { splits: SPLITS, sample: SAMPLE_PER_QUERY * queries, seed };
    const { measures } = await graph.evaluate({ ...options, measures: ['learned', ...SINGLE] });
    const [learned, ...single] = measures.filter(({ baseline }) => !baseline);
    for (const { label, recall, behind } of [learned, ...single]) {
      const gap = [behind.lower, behind.upper].map((share) => (100 * share).toFixed(1));
      reportLine(
        label.slice(0, 33),
        `${(100 * recall).toFixed(1)}%, behind by ${gap.join(' to ')}`,
      );
    }
    const lead = learned.recall - Math.max(...single.map(({ recall }) => recall));
    reportRatio('its lead, in points', 100 * lead, { atLeast: TARGETS[input.name] });
  });
}
