import type { OpenOptions, Preview, Summary } from 'nearwalk';
import { SelectField } from '../../controls/SelectField.js';
import type { Reading } from '../../state/input.js';

interface Props {
  reading: Reading;
  /** Absent if the file could not be read. */
  summary?: Summary;
  preview?: Preview;
  onChange(change: Reading): void;
}

const ENCODINGS = [
  ['', 'Told by content'],
  ['utf-8', 'UTF-8'],
  ['windows-1252', 'Western'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
] as const;

/** Choices of columns do not carry over to other columns. */
const AFRESH = { columns: undefined, weighted: undefined };

/** What the edges mean. */
export function MeaningFields({ reading, summary, preview, onChange }: Props) {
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
        value={reading.repeats === 'sum' ? 'repeats' : weighted ? 'file' : 'none'}
        choices={[
          ['none', 'All edges alike'],
          ['file', 'From the file'],
          ['repeats', 'Count repeated rows'],
        ]}
        onChange={(value) =>
          onChange({ weighted: value === 'file', repeats: value === 'repeats' ? 'sum' : undefined })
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

/** How the file is written. */
export function LayoutFields({ reading, summary, preview, onChange }: Props) {
  const { table, parts = [], part = '', format } = preview ?? {};
  const doubted = summary?.notes.some(
    ({ code, severity }) => code === 'encoding' && severity === 'warning',
  );
  return (
    <>
      {parts.length > 1 && (
        <SelectField
          label={format === 'xlsx' ? 'Sheet' : 'File'}
          value={part}
          choices={parts.map((name) => [name, name])}
          onChange={(part) =>
            onChange({
              ...AFRESH,
              part,
              header: undefined,
              separator: undefined,
              twoMode: undefined,
            })
          }
        />
      )}
      {table?.columns && (
        <SelectField
          label="First row"
          value={table.header ? 'header' : 'edge'}
          choices={[
            ['header', 'Is a header'],
            ['edge', 'Is an edge'],
          ]}
          onChange={(value) => onChange({ ...AFRESH, header: value === 'header' })}
        />
      )}
      {table && format === 'delimited' && (
        <SelectField
          label="Separator"
          value={table.separator as NonNullable<OpenOptions['separator']>}
          choices={[
            [',', 'Comma'],
            ['\t', 'Tab'],
            [';', 'Semicolon'],
            ['|', 'Pipe'],
            [' ', 'Spaces'],
          ]}
          onChange={(separator) => onChange({ ...AFRESH, separator })}
        />
      )}
      {(doubted || reading.encoding) && (
        <SelectField
          label="Encoding"
          value={reading.encoding ?? ''}
          choices={ENCODINGS}
          onChange={(encoding) => onChange({ encoding: encoding || undefined })}
        />
      )}
    </>
  );
}
