import type { TablePreview } from 'nearwalk';
import { Icon } from '../../../controls/Icon.js';
import type { Reading } from '../../../document/input.js';
import { ROLE_TITLES, type Role, roleOf, rolesFor, withRole } from './roles.js';

const ROWS = 7;

interface Props {
  table: TablePreview;
  /** The line of an error. */
  faultyLine?: number;
  onChange(change: Reading): void;
}

/** The first rows, under a choice of what each column is. */
export function PreviewTable({ table, faultyLine, onChange }: Props) {
  const { columns, header, headings = [] } = table;
  const rows = table.rows.slice(0, ROWS);
  const width = Math.max(headings.length, ...rows.map(({ fields }) => fields.length));
  const places = [...Array(width).keys()];
  const role = (column: number) => columns && roleOf(columns, column);
  const isHeader = (at: number) => at === 0 && header;

  return (
    <table>
      {columns && (
        <thead>
          <tr>
            <th scope="col" class="reading-line">
              Line
            </th>
            {places.map((column) => (
              <th key={column} scope="col" data-role={role(column)}>
                <div class="field select-field">
                  <select
                    aria-label={`Column ${column + 1}${headings[column] ? `, ${headings[column]}` : ''}`}
                    value={role(column)}
                    onChange={({ currentTarget }) =>
                      onChange(withRole(columns, column, currentTarget.value as Role))
                    }
                  >
                    {rolesFor(columns, column).map((choice) => (
                      <option key={choice} value={choice}>
                        {ROLE_TITLES[choice]}
                      </option>
                    ))}
                  </select>
                  <Icon name="unfold" />
                </div>
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(({ line, fields }, at) => (
          <tr
            key={line}
            data-header={isHeader(at) || undefined}
            data-faulty={line === faultyLine || undefined}
          >
            <th scope="row" class="reading-line">
              {line}
            </th>
            {places.map((column) => (
              <td key={column} data-role={role(column)}>
                <bdi>{(isHeader(at) ? headings : fields)[column]}</bdi>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
