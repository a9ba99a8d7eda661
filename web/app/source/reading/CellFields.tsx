import { useId } from 'preact/hooks';
import { SelectField } from '../../../controls/fields/SelectField.js';
import type { FieldsProps } from './LayoutFields.js';

const SIGNS = [';', '|', ',', '/', '+', '&'];

function MinWeightField({ reading, onChange }: FieldsProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>Least weight</label>
      <input
        id={id}
        key={reading.minWeight}
        type="number"
        min={0}
        step="any"
        placeholder="Keep all edges"
        defaultValue={reading.minWeight || ''}
        onChange={({ currentTarget }) => {
          if (currentTarget.reportValidity())
            onChange({ minWeight: currentTarget.valueAsNumber || undefined });
        }}
      />
    </div>
  );
}

/** Which weights and rows are kept, and how a cell names its nodes. */
export function CellFields(props: FieldsProps) {
  const { reading, summary, preview, onChange } = props;
  const weighted = summary?.weighted ?? reading.weighted !== false;
  const split = reading.split || '';
  return (
    <>
      {weighted && summary?.format !== 'papers' && <MinWeightField {...props} />}
      {(reading.negatives || (weighted && !summary)) && (
        <SelectField
          label="Negative weights"
          value={reading.negatives ?? 'refuse'}
          choices={[
            ['refuse', 'Are refused'],
            ['drop', 'Drop the edge'],
            ['absolute', 'Lose their sign'],
          ]}
          onChange={(negatives) => onChange({ negatives })}
        />
      )}
      {preview?.table?.columns && (
        <SelectField
          label="A cell holds"
          value={split}
          choices={[...new Set(['', ...SIGNS, split])].map((sign) => [
            sign,
            sign ? `Several: a${sign}b` : 'One node',
          ])}
          onChange={(sign) => onChange({ split: sign || false })}
        />
      )}
      {reading.incomplete && (
        <SelectField
          label="Incomplete rows"
          value={reading.incomplete}
          choices={[
            ['skip', 'Are skipped'],
            ['refuse', 'Are refused'],
          ]}
          onChange={(incomplete) => onChange({ incomplete })}
        />
      )}
      {reading.decimal && (
        <SelectField
          label="Numbers"
          value={reading.decimal}
          choices={[
            ['.', '1,234.5'],
            [',', '1.234,5'],
          ]}
          onChange={(decimal) => onChange({ decimal })}
        />
      )}
    </>
  );
}
