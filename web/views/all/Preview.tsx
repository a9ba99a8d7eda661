import type { NodeRanking } from 'nearwalk';
import { rankedList } from '../../../wasm/contract/ranked-list.js';
import { formatRank } from '../../../wasm/contract/wording/lists.js';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { scoreFormat } from '../../../wasm/contract/wording/scores.js';

const PLACES = ['Closest', 'Second', 'Third'];

interface Props {
  rows: readonly NodeRanking[];
  /** The nodes of the graph. */
  total: number;
  onPick(node: string): void;
}

/** The start of the first lists. Each node leads to its own picture. */
export function Preview({ rows, total, onPick }: Props) {
  if (rows.length === 0) return <p class="all-empty">The first lists will show here.</p>;
  const longest = Math.max(...rows.map(({ results }) => results.length));
  const places = PLACES.slice(0, Math.max(1, longest));
  const scores = rows.flatMap(({ results }) =>
    results.slice(0, places.length).map(({ score }) => score),
  );
  const write = scoreFormat(scores.sort((a, b) => b - a));

  return (
    <table class="table all-preview">
      <caption class="hint">
        {rows.length < total ? `The first ${rows.length} of ${plural(total, 'node')}. ` : ''}
        {rows.length < total || longest > PLACES.length ? 'The CSV has every list in full. ' : ''}
        Choose a node to see its picture.
      </caption>
      <thead>
        <tr>
          {['Node', ...places].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows
          .map((row) => rankedList(row))
          .map(({ node, label, results }) => (
            <tr key={node}>
              <th scope="row">
                <button type="button" title={label} onClick={() => onPick(node)}>
                  <bdi>{label}</bdi>
                </button>
              </th>
              {places.map((place, at) => (
                <td key={place}>
                  {results[at] && (
                    <>
                      <bdi title={results[at].label}>{results[at].label}</bdi>
                      <small>
                        {write(results[at].score)}
                        {results[at].tied && `, rank ${formatRank(results[at])}`}
                      </small>
                    </>
                  )}
                  {at === 0 && results.length === 0 && <small>None in reach</small>}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
