import { useSignal } from '@preact/signals';
import { sum } from 'd3-array';
import type { Classification, Graph } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { formatDuration, plural } from '../../../wasm/contract/wording/numbers.js';
import { useQuery } from '../../answer/use-query.js';
import { CheckField } from '../../controls/fields/CheckField.js';
import { NodeSearch } from '../../question/nodes/NodeSearch.js';
import { useLabels } from '../../question/nodes/use-labels.js';
import { useViewData } from '../../question/use-view-data.js';
import { useStore } from '../../workspace/context.js';
import { useMap } from '../overview/use-map.js';
import { Headline } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { Status } from '../stage/Status.js';
import { LabelFiles } from './LabelFiles.js';
import { type Assignment, LabelMap } from './LabelMap.js';
import { NodeList } from './NodeList.js';
import { Palette } from './Palette.js';
import { useMarks } from './use-marks.js';
import './LabelsView.css';

const UNMARKED: Classification<number> = { results: [], labels: [], unreached: 0, skipped: [] };

/** Mark a few nodes, and the rest take the label that is closest. */
export function LabelsView({ graph }: { graph: Graph }) {
  const store = useStore();
  const marks = useMarks();
  const { groups, byNode, active } = marks;
  const [{ balance }, update] = useViewData('labels', { balance: true });
  const request = [groups.map(([, nodes]) => nodes), balance];
  const query = useQuery<Classification<number>>(graph, request, async (controls) =>
    byNode.size === 0
      ? UNMARKED
      : graph.classify(byNode, { balance, unknown: 'skip', ...controls }),
  );
  const answer = query.shown?.answer;
  const { results, unreached } = answer ?? UNMARKED;
  const idle = answer ? byNode.size - sum(answer.labels, ({ marks }) => marks.length) : 0;
  const map = useMap(graph, store.question.value.nodes[0]);
  const nameOf = useLabels(graph, map?.nodes);
  const time = store.showsProof.value && ` in ${formatDuration(query.shown?.milliseconds ?? 0)}`;
  const lit = useSignal<string>();

  const assignments = useMemo(() => {
    const drawn = results.filter(
      ({ node, label }) => map?.indexOf.has(node) && label < groups.length,
    );
    const all = new Map<string, Assignment>(drawn.map((result) => [result.node, result]));
    for (const [node, label] of byNode) all.set(node, { label });
    return all;
  }, [results, byNode, map?.nodes]);

  function markFound(node: string): void {
    marks.mark(node, active);
    if (!map?.indexOf.has(node)) store.ask(askAbout(node));
  }

  return (
    <Stage
      // The map takes further marks while the labels spread.
      stale={false}
      question={
        <>
          <Headline
            lead={byNode.size > 0 ? 'Labels from' : 'Label the graph from'}
            nodes={[byNode.size > 0 ? plural(byNode.size, 'mark') : 'a few marks']}
          />
          <Palette marks={marks} answer={answer} />
          <NodeSearch
            graph={graph}
            label="Find a node to mark"
            placeholder={`Find a node to mark as ${groups[active][0]}`}
            onPick={markFound}
          />
          <LabelFiles graph={graph} marks={marks} answer={query.stale ? undefined : answer} />
          <CheckField
            label="Give every label the same total weight"
            hint="Turn this off if some labels are rare and your marks reflect that."
            checked={balance}
            onChange={(balance) => update({ balance })}
          />
          <Status query={query} busy="Spreading the labels…">
            {byNode.size === 0 ? (
              <>
                <strong>Mark a node or two with each label.</strong> The others then take the label
                that is closest.
              </>
            ) : (
              <>
                <strong>
                  Labelled {plural(results.length, 'node')}
                  {time}.
                </strong>{' '}
                {unreached > 0
                  ? `Left out ${plural(unreached, 'node')} with no path to a mark.`
                  : 'None is left out.'}
                {idle > 0 &&
                  ` Not counted: ${plural(idle, 'mark')} whose node was merged away, or is not in this reading.`}
              </>
            )}
          </Status>
        </>
      }
      figure={map && <LabelMap {...{ map, marks, assignments, lit }} />}
      table={byNode.size > 0 && answer && <NodeList {...{ results, marks, nameOf, lit }} />}
    />
  );
}
