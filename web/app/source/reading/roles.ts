import type { TablePreview } from 'nearwalk';
import type { Reading } from '../../../document/input.js';

type Columns = NonNullable<TablePreview['columns']>;

export type Role = keyof Columns | 'none';

export const ROLE_TITLES: Record<Role, string> = {
  source: 'Source',
  target: 'Target',
  weight: 'Weight',
  time: 'Time',
  direction: 'Direction',
  none: 'Not used',
};

export function roleOf(columns: Columns, column: number): Role {
  return (
    (Object.keys(columns) as (keyof Columns)[]).find((role) => columns[role] === column) ?? 'none'
  );
}

/** An edge needs both its ends, so an end can only swap with a role that another column has. */
export function rolesFor(columns: Columns, column: number): Role[] {
  const own = roleOf(columns, column);
  const isEnd = own === 'source' || own === 'target';
  const roles = (['source', 'target', 'weight', 'time'] as const).filter(
    (role) => !isEnd || columns[role] !== undefined,
  );
  if (own === 'direction') return [...roles, own];
  return own === 'weight' || own === 'none' ? [...roles, 'none'] : roles;
}

/** The column that had the role takes this one's. */
export function withRole(columns: Columns, column: number, role: Role): Reading {
  const places: Partial<Record<Role, number>> = { ...columns };
  places[roleOf(columns, column)] = places[role];
  places[role] = column;
  const { source, target, weight, time } = places;
  return {
    columns: { source, target, weight, time },
    weighted: weight !== undefined,
    // They were about the column that held the weights.
    ...(weight !== columns.weight && { distances: undefined, minWeight: undefined }),
  };
}
