import { SelectField } from '../../../controls/fields/SelectField.js';
import type { FieldsProps } from './LayoutFields.js';

/** What the edges mean. */
export function MeaningFields({ reading, summary, preview, onChange }: FieldsProps) {
  const table = preview?.table;
  const weighted = summary?.weighted ?? reading.weighted !== false;
  return (
    <>
      <SelectField
        label="Direction"
        value={(summary ?? reading).directed ? 'directed' : 'undirected'}
        choices={[
          ['undirected', 'Both ways'],
          ['directed', 'Source to target'],
        ]}
        onChange={(value) => onChange({ directed: value === 'directed' })}
      />
      <SelectField
        label="Weights"
        value={
          reading.repeats === 'sum'
            ? 'repeats'
            : weighted
              ? reading.distances
                ? 'lengths'
                : 'file'
              : 'none'
        }
        choices={[
          ['none', 'All edges alike'],
          ['file', 'More is closer'],
          ['lengths', 'More is farther'],
          ['repeats', 'Count repeated rows'],
        ]}
        onChange={(value) =>
          onChange({
            weighted: value === 'file' || value === 'lengths',
            distances: value === 'lengths' || (value === 'file' ? false : undefined),
            repeats: value === 'repeats' ? 'sum' : undefined,
            minWeight: undefined,
          })
        }
      />
      {table?.columns && (
        <SelectField
          label="Sources and targets"
          value={table.twoMode ? 'two' : 'one'}
          choices={[
            ['one', 'One kind of node'],
            ['two', 'Two kinds of node'],
          ]}
          onChange={(value) => onChange({ twoMode: value === 'two' })}
        />
      )}
    </>
  );
}
