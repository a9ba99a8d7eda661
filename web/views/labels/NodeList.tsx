import { type Signal, useSignal } from '@preact/signals';
import type { Labelled } from 'nearwalk';
import { formatCount, formatShare } from '../../../wasm/contract/wording/numbers.js';
import { lighting } from '../../answer/picture/lighting.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { LabelSymbol } from './LabelSymbol.js';
import type { Marks } from './use-marks.js';

interface Props {
  results: Labelled<number>[];
  marks: Marks;
  nameOf(node: string): string;
  lit: Signal<string | undefined>;
}

const ROWS = 8;
const LISTS = [
  ['doubtful', 'The least sure: mark these next'],
  ['sure', 'The surest of the chosen label'],
  ['marked', 'Marked with the chosen label'],
] as const;

type Row = Omit<Labelled<number>, 'score'> & { score?: number };

/** Some of the nodes, each with a button that marks it with the chosen label or unmarks it. */
export function NodeList({ results, marks, nameOf, lit }: Props) {
  const list = useSignal<(typeof LISTS)[number][0]>('doubtful');
  const length = useSignal(ROWS);
  const { groups, active } = marks;
  const title = {
    doubtful: 'The least sure',
    sure: `The surest of ${groups[active][0]}`,
    marked: `Marked as ${groups[active][0]}`,
  }[list.value];
  const all: Row[] = {
    doubtful: () => results.toReversed(),
    sure: () => results.filter(({ label }) => label === active),
    marked: () => groups[active][1].map((node) => ({ node, label: active })),
  }[list.value]();
  return (
    <div class="node-list">
      <SelectField
        label="Nodes to list"
        hideLabel
        value={list.value}
        choices={LISTS}
        onChange={(value) => {
          list.value = value;
          length.value = ROWS;
        }}
      />
      <table class="table label-table">
        <caption>{title}</caption>
        <thead>
          <tr>
            <th scope="col">Node</th>
            <th scope="col">Label</th>
            <th scope="col">Score</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {all.slice(0, length.value).map(({ node, label, score }, place) => (
            // By place, so that the focus stays in the list when its node leaves it.
            <tr key={place} {...lighting(lit, node)}>
              <th scope="row">
                <bdi>{nameOf(node)}</bdi>
              </th>
              <td>
                <LabelSymbol index={label} /> <bdi>{groups[label]?.[0]}</bdi>
              </td>
              <td>{score === undefined ? '' : formatShare(score)}</td>
              <td>
                <button
                  type="button"
                  class="link"
                  aria-label={
                    score
                      ? `Mark ${nameOf(node)} as ${groups[active][0]}`
                      : `Unmark ${nameOf(node)}`
                  }
                  onClick={() => marks.mark(node, score ? active : undefined)}
                >
                  {score ? (
                    <>
                      Mark <LabelSymbol index={active} />
                    </>
                  ) : (
                    'Unmark'
                  )}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {all.length > length.value && (
        <button type="button" class="link" onClick={() => (length.value += 5 * ROWS)}>
          More of the {formatCount(all.length)}
        </button>
      )}
    </div>
  );
}
