import { evaluationTasks, type Summary } from 'nearwalk';
import { formatCount, formatPercent } from '../../../wasm/contract/wording/numbers.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { type Settings, tasksFor } from './settings.js';

export interface SettingsProps {
  summary: Summary;
  settings: Settings;
  onChange(change: Partial<Settings>): void;
}

/** The experiment: what is hidden, and how many queries look for it. */
export function Setup({ summary, settings, onChange }: SettingsProps) {
  const tasks = tasksFor(summary);
  const hidesLinks = settings.task === 'links';

  const amount = (
    name: 'holdOut' | 'k' | 'sample',
    label: string,
    usual: number[],
    write: (value: number) => string,
  ) => (
    <SelectField
      label={label}
      value={String(settings[name])}
      choices={[...new Set([...usual, settings[name]])]
        .sort((a, b) => a - b)
        .map((value) => [String(value), write(value)])}
      onChange={(value) => onChange({ [name]: Number(value) })}
    />
  );

  return (
    <>
      <p class="evaluate-lead">{evaluationTasks[settings.task].description}</p>
      <div class="evaluate-fields">
        {tasks.length > 1 && (
          <SelectField
            label="Task"
            value={settings.task}
            choices={tasks.map((name) => [name, evaluationTasks[name].title])}
            onChange={(task) => onChange({ task, type: undefined })}
          />
        )}
        {hidesLinks && summary.timed && (
          <SelectField
            label="Edges to hide"
            value={settings.by}
            choices={[
              ['random', 'At random'],
              ['time', 'The latest'],
            ]}
            onChange={(by) => onChange({ by })}
          />
        )}
        {hidesLinks && summary.types && (
          <SelectField
            label="Links to"
            value={settings.type ?? ''}
            choices={[['', 'Any type'], ...summary.types.map((type) => [type, type] as const)]}
            onChange={(type) => onChange({ type: type || undefined })}
          />
        )}
      </div>
      <div class="evaluate-fields">
        {amount('holdOut', 'Hide', [0.1, 0.2, 0.3, 0.5], formatPercent)}
        {amount('k', 'Look in the top', [1, 5, 10, 20, 50], formatCount)}
        {amount('sample', 'Most queries', [100, 500, 2000, 10_000], formatCount)}
      </div>
    </>
  );
}
