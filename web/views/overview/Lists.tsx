import type { Signal } from '@preact/signals';
import type { Overview, Ranking } from 'nearwalk';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { formatCount, formatShare, plural } from '../../../wasm/contract/wording/numbers.js';
import { lighting } from '../../answer/picture/lighting.js';
import { nameGroup } from '../../question/attributes/use-attributes.js';
import type { Labels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { groupColour } from './group-paint.js';

interface Props {
  overview: Overview;
  lit: Signal<string | undefined>;
  /** Whether the map is coloured by group. */
  coloured: boolean;
  labelOf: Labels;
}

interface Row {
  /** What a click asks about. */
  node: string;
  name: string;
  group?: number;
  figures: string[];
}

const MOST_ROWS = 10;

function List({
  overview,
  lit,
  coloured,
  headings,
  rows,
}: Props & { headings: string[]; rows: Row[] }) {
  const store = useStore();
  return (
    <table class="table overview-list">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ node, name, group, figures }) => (
          <tr key={node} {...lighting(lit, node)}>
            <th scope="row">
              <button type="button" title={name} onClick={() => store.ask(askAbout(node))}>
                {coloured && <i style={{ background: groupColour(overview, group) }} />}
                <bdi>{name}</bdi>
              </button>
            </th>
            {figures.map((figure, column) => (
              <td key={column}>{figure}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The largest groups, and how much of each the search explored. A click asks from the leader. */
export function GroupList({ ranking, ...props }: Props & { ranking?: Ranking }) {
  const { groups } = props.overview;
  const reached = ranking?.trace?.groups;
  const rows = groups.slice(0, MOST_ROWS).map(({ size, leaders }, group) => {
    const name = nameGroup(leaders, props.labelOf);
    const explored = reached?.find((own) => own.group === group)?.nodes;
    const share = explored
      ? formatShare(explored / size)
          .replace('under ', '<')
          .replace('over ', '>')
      : '–';
    return { node: leaders[0].node, name, group, figures: [formatCount(size), share] };
  });
  const rest = groups.length - rows.length;
  return (
    <>
      <List {...props} headings={['Group, by its leaders', 'Nodes', 'Explored']} rows={rows} />
      {rest > 0 && (
        <p class="hint">
          And {plural(rest, 'more group')}, of at most {plural(groups[MOST_ROWS].size, 'node')}.
        </p>
      )}
    </>
  );
}

export function HubList(props: Props) {
  const rows = props.overview.hubs.map(({ node, label, group, degree }) => ({
    ...{ node, group },
    name: props.labelOf({ node, label }),
    figures: [formatCount(degree)],
  }));
  return <List {...props} headings={['Node', 'Edges']} rows={rows} />;
}
