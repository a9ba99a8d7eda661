import { useSignal } from '@preact/signals';
import { group } from 'd3-array';
import { type Classification, type Graph, type LabelTable, toCsv } from 'nearwalk';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { MOST_CATEGORIES } from '../../answer/picture/marks/symbols.js';
import { download, fileName } from '../../controls/download.js';
import { FilePicker } from '../../controls/FilePicker.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { Notice } from '../../controls/Notice.js';
import { loadNames } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import { useListed } from '../../workspace/on-show.js';
import type { Marks } from './use-marks.js';

interface Props {
  graph: Graph;
  marks: Marks;
  /** Absent while it is out of date. */
  answer?: Classification<number>;
}

/** Marks in from a table, and labels out as CSV. */
export function LabelFiles({ graph, marks, answer }: Props) {
  const store = useStore();
  const title = store.opened.value?.input.title ?? '';
  const { attributes } = graph.summary;
  const notice = useSignal<{ title: string; message: string }>();

  async function load(from: string, reading: Promise<LabelTable>): Promise<void> {
    notice.value = undefined;
    try {
      const { marks: rows, skipped } = await reading;
      const groups = [...group(rows, ([, label]) => label)];
      if (groups.length > MOST_CATEGORIES) {
        throw new Error(
          `It has ${plural(groups.length, 'label')}, and the picture can tell ${MOST_CATEGORIES} apart. The command line takes any number.`,
        );
      }
      marks.replace(
        groups.map(([label, some]) => [label, some.map(([node]) => node)]),
        `Took the marks from ${from}.`,
      );
      if (skipped.length === 0) return;
      const message = `The graph has no such nodes. The first is “${skipped[0]}”.`;
      notice.value = { title: `Skipped ${plural(skipped.length, 'row')}.`, message };
    } catch (error) {
      notice.value = { title: `${from} gave no marks.`, message: (error as Error).message };
    }
  }

  async function csvOf({ results, labels }: Classification<number>): Promise<string> {
    const nameOf = await loadNames(graph, store.question.peek().nameBy);
    const marked = labels.flatMap(({ label, marks }) =>
      marks.map((node) => ({ node, label, score: 1 })),
    );
    const described = await graph.describe(marked.map(({ node }) => node));
    const rows = [
      ...marked.map((mark, at) => ({ ...mark, name: described[at].label })),
      ...results,
    ];
    return toCsv(
      rows.map(({ node, label, score, name = node }, at) => ({
        ...{ node, label: marks.groups[label][0], score, marked: at < marked.length },
        name: nameOf({ node, label: name }),
      })),
    );
  }

  const save = async (labelled: Classification<number>) =>
    download(fileName([title, 'labels'], 'csv'), await csvOf(labelled));
  useListed(store.onShow.results, answer?.labels.length ? { csv: () => csvOf(answer) } : undefined);

  return (
    <div class="label-files">
      <FilePicker class="button" onPick={([file]) => load(file.name, graph.readLabels(file))}>
        Load marks from a table
      </FilePicker>
      <button
        type="button"
        class="button"
        disabled={!answer?.labels.length}
        onClick={() => answer && save(answer)}
      >
        Download CSV
      </button>
      {attributes && (
        <SelectField
          label="Take marks from an attribute"
          hideLabel
          value=""
          choices={[
            ['', 'Take marks from an attribute…'],
            ...attributes.map((name) => [name, name] as const),
          ]}
          onChange={(name) => name && load(`“${name}”`, graph.labelsOf(name))}
        />
      )}
      {notice.value && <Notice {...notice.value} />}
    </div>
  );
}
