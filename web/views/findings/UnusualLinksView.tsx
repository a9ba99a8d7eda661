import type { Graph, UnusualLink } from 'nearwalk';
import { unusualLinkRows } from '../../../wasm/contract/finding-rows.js';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { formatCount, plural } from '../../../wasm/contract/wording/numbers.js';
import { useLabels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { FindingsView } from './FindingsView.js';
import { TwoCircles } from './TwoCircles.js';

function reasonFor({ degrees, paths: [two, three] }: UnusualLink): string {
  const shared = two > 0 ? `only ${formatCount(two)}` : 'none';
  const longer = three > 0 ? `, and ${plural(three, 'path')} of three edges` : '';
  const counts = degrees.map(formatCount).join(' and ');
  return two + three === 0
    ? `They have ${counts} neighbours, but no other path of up to three edges.`
    : `They have ${counts} neighbours, with ${shared} in common${longer}.`;
}

/** Which edges would one not expect? */
export function UnusualLinksView({ graph }: { graph: Graph }) {
  const store = useStore();
  const labelOf = useLabels(graph);
  const namesOf = ({ source, target, labels }: UnusualLink): UnusualLink['labels'] => [
    labelOf({ node: source, label: labels[0] }),
    labelOf({ node: target, label: labels[1] }),
  ];
  return (
    <FindingsView<UnusualLink>
      graph={graph}
      name="unusual-links"
      title="Unusual links"
      busy="Going through the edges…"
      explanation="The two ends of each of these edges have little else in common. Each may be a bridge between two circles, or a mistake in the data."
      nothing="No edge has other edges at both its ends, so none stands out."
      ask={(options) => graph.unusualLinks(options)}
      rowsOf={({ results }) =>
        unusualLinkRows({ results: results.map((link) => ({ ...link, labels: namesOf(link) })) })
      }
      describe={(link) => ({
        nodes: [link.source, link.target],
        title: namesOf(link).join(graph.summary.directed ? ' → ' : ' – '),
        score: link.score.toPrecision(link.score < 1000 ? 3 : 4),
        reason: reasonFor(link),
      })}
      picture={(link) => <TwoCircles graph={graph} link={link} />}
      actions={({ source, target }) => (
        <button
          type="button"
          class="button"
          onClick={() => store.ask({ ...askAbout(source), target, view: 'pair' })}
        >
          Compare the two
        </button>
      )}
    />
  );
}
