import { groups, max } from 'd3-array';
import { format } from 'd3-format';
import { type HorizonChoice, type SignalName, signals, type Weights } from 'nearwalk';
import { describeHorizons } from '../../../wasm/contract/evaluate/horizons.js';
import './WeightChart.css';

interface Props {
  weights: Weights;
  horizons: Partial<HorizonChoice>;
}

const signed = format('+.2f');

/** What the learned blend weighs: a bar for each signal, to the right if it counts in favour. */
export function WeightChart({ weights, horizons }: Props) {
  const names = Object.keys(signals) as SignalName[];
  const largest = max(names, (name) => Math.abs(weights[name])) || 1;
  return (
    <section class="weight-chart">
      <h3>What the learned blend weighs</h3>
      <p class="hint">
        Learned without the hidden edges. Related signals offset one another, so read each group as
        a whole.
      </p>
      <p>{describeHorizons(horizons)}</p>
      <div class="weight-groups">
        {groups(names, (name) => signals[name].family).map(([family, members]) => (
          <table key={family} class="table">
            <caption>{family}</caption>
            <tbody>
              {members.map((name) => (
                <tr key={name} title={signals[name].description}>
                  <th scope="row">{signals[name].title}</th>
                  <td>
                    <div class="weight">
                      <i
                        data-against={weights[name] < 0}
                        style={{ '--size': Math.abs(weights[name]) / largest }}
                      />
                      <span>{Math.abs(weights[name]) < 0.005 ? '0' : signed(weights[name])}</span>
                    </div>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </section>
  );
}
