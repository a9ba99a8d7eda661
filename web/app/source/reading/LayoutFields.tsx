import {
  type FormatName,
  formatNames,
  type OpenOptions,
  type Preview,
  type Summary,
} from 'nearwalk';
import { SelectField } from '../../../controls/fields/SelectField.js';
import type { Reading } from '../../../document/input.js';

export interface FieldsProps {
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

/** The formats that plain text may be mistaken for. Others go by their names, after these. */
const FORMAT_TITLES: Partial<Record<FormatName, string>> = {
  delimited: 'A table of edges',
  matrix: 'A matrix',
  'adjacency-list': 'Lists of neighbours',
  papers: 'A table of papers',
};
const FORMATS = [...new Set([...(Object.keys(FORMAT_TITLES) as FormatName[]), ...formatNames])];

/** Choices of columns do not carry over to other columns. */
const AFRESH = {
  columns: undefined,
  weighted: undefined,
  distances: undefined,
  minWeight: undefined,
};

/** Nor does anything about one table to another. */
export const ANOTHER_TABLE = {
  ...AFRESH,
  title: undefined,
  header: undefined,
  separator: undefined,
  twoMode: undefined,
};

/** How the file is written. */
export function LayoutFields({ reading, summary, preview, onChange }: FieldsProps) {
  const { table, parts = [], part = '', format } = preview ?? {};
  const noted = (code: string) => summary?.notes.some((note) => note.code === code);

  return (
    <>
      {parts.length > 1 && (
        <SelectField
          label={format === 'xlsx' ? 'Sheet' : 'File'}
          value={part}
          choices={parts.map((name) => [name, name])}
          onChange={(part) =>
            onChange({
              ...ANOTHER_TABLE,
              part,
            })
          }
        />
      )}
      {(preview || !summary) && (
        <SelectField
          label="Read as"
          value={reading.format ?? ''}
          choices={[
            ['', 'Told by content'],
            ...FORMATS.map((name) => [name, FORMAT_TITLES[name] ?? name] as const),
          ]}
          onChange={(format) => onChange({ ...ANOTHER_TABLE, format: format || undefined })}
        />
      )}
      {(noted('title') || reading.title === false) && (
        <SelectField
          label="Title"
          value={reading.title === false ? 'none' : 'skipped'}
          choices={[
            ['skipped', 'Skipped'],
            ['none', 'There is none'],
          ]}
          onChange={(value) => onChange({ ...AFRESH, title: value === 'none' ? false : undefined })}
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
      {(noted('encoding') || reading.encoding) && (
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
