import { useSignal } from '@preact/signals';
import type { Classification } from 'nearwalk';
import { useId } from 'preact/hooks';
import { formatCount } from '../../../wasm/contract/wording/numbers.js';
import { Icon } from '../../controls/Icon.js';
import { LabelSymbol } from './LabelSymbol.js';
import type { Marks } from './use-marks.js';

/** A to Z, and then numbers. */
function freshName(taken: string[]): string {
  for (let count = 0; ; count++) {
    const name = count < 26 ? String.fromCharCode(65 + count) : String(count + 1);
    if (!taken.includes(name)) return name;
  }
}

/** The labels, which are also the picture's legend: choose, rename, add or remove one. */
export function Palette({ marks, answer }: { marks: Marks; answer?: Classification<number> }) {
  const id = useId();
  const draft = useSignal<{ index: number; text: string }>();
  const { groups, active } = marks;
  const names = groups.map(([name]) => name);

  function rename(index: number, input: HTMLInputElement): void {
    const name = input.value.trim();
    draft.value = undefined;
    if (name === '' || names.includes(name)) return;
    marks.replace(
      groups.with(index, [name, groups[index][1]]),
      `Renamed ${names[index]} to ${name}.`,
    );
  }

  function remove(index: number): void {
    marks.choose(active);
    marks.replace(groups.toSpliced(index, 1), `Removed ${names[index]} and its marks.`);
  }

  function add(): void {
    marks.replace([...groups, [freshName(names), []]], 'Added a label.');
    marks.choose(groups.length);
  }

  return (
    <table class="table label-table palette">
      <thead>
        <tr>
          <th scope="col">Label to mark with</th>
          <th scope="col">Marked</th>
          <th scope="col">Found</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {groups.map(([name, nodes], index) => (
          <tr key={index} data-lit={index === active}>
            <td>
              <div>
                <label>
                  <input
                    type="radio"
                    name={id}
                    checked={index === active}
                    aria-label={`Mark with ${name}`}
                    onChange={() => marks.choose(index)}
                  />
                  <LabelSymbol index={index} />
                </label>
                <input
                  type="text"
                  value={draft.value?.index === index ? draft.value.text : name}
                  onInput={({ currentTarget }) => {
                    draft.value = { index, text: currentTarget.value };
                  }}
                  aria-label={`Name of ${name}`}
                  onClick={() => marks.choose(index)}
                  onChange={({ currentTarget }) => rename(index, currentTarget)}
                />
              </div>
            </td>
            <td>{formatCount(nodes.length)}</td>
            <td>{formatCount(answer?.labels.find(({ label }) => label === index)?.found ?? 0)}</td>
            <td>
              <button
                type="button"
                aria-label={`Remove ${name} and its marks`}
                title="Remove"
                data-once
                disabled={groups.length === 1}
                onClick={() => remove(index)}
              >
                <Icon name="close" />
              </button>
            </td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={4}>
            <button type="button" class="link" onClick={add}>
              Add a label
            </button>
          </td>
        </tr>
      </tfoot>
    </table>
  );
}
