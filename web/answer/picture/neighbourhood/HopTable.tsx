import { groups, max, sum } from 'd3-array';
import type { Ring } from 'nearwalk';
import { formatCount } from '../../../../wasm/contract/wording/numbers.js';
import './HopTable.css';

const NEAR_ROWS = 3;
const FAR_ROWS = 3;

/** The near rings one a row, and the far ones in groups, so that the table stays short. */
function rowsOf(shape: Ring[]) {
  const rings = shape.filter(({ hops }) => hops > 0);
  const width = Math.ceil((rings.length - NEAR_ROWS) / FAR_ROWS);
  const rowOf = (index: number) =>
    index < NEAR_ROWS ? index : NEAR_ROWS + Math.floor((index - NEAR_ROWS) / width);
  return groups(rings, (_, index) => rowOf(index)).map(([, own]) => ({
    hops: own.length > 1 ? `${own[0].hops}–${own[own.length - 1].hops}` : `${own[0].hops}`,
    explored: sum(own, ({ explored }) => explored),
    ranked: sum(own, ({ ranked }) => ranked),
  }));
}

/** How many explored and ranked nodes lie at each number of hops from the query. */
export function HopTable({ shape, outdated }: { shape: Ring[]; outdated: boolean }) {
  const rows = rowsOf(shape);
  if (rows.length === 0) return null;
  const cell = (row: (typeof rows)[number], kind: 'explored' | 'ranked') => (
    <td class={`shape-${kind}`}>
      <i
        style={{ '--share': row[kind] / (max(rows, (other) => other[kind]) || 1) }}
        hidden={!row[kind]}
      />
      {formatCount(row[kind])}
    </td>
  );
  return (
    <table class="shape" data-control="shape" data-outdated={outdated}>
      <caption class="visually-hidden">Nodes at each number of hops from the query</caption>
      <thead>
        <tr>
          <th scope="col">Hops</th>
          <th scope="col">Explored</th>
          <th scope="col">Ranked</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.hops}>
            <th scope="row">{row.hops}</th>
            {cell(row, 'explored')}
            {cell(row, 'ranked')}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
