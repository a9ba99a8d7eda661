import { max, min } from 'd3-array';
import { format } from 'd3-format';
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { ConfidenceInterval, Evaluation, MeasureFigures } from 'nearwalk';
import type { ComponentChildren } from 'preact';
import { formatCount, plural } from '../../../wasm/contract/wording/numbers.js';
import { titleOf } from './settings.js';
import './Comparison.css';

type Scale = ScaleLinear<number, number>;

const [percent, decimal] = [format('.1%'), format('.3f')];
const time = (milliseconds: number) =>
  milliseconds < 0.1 ? '< 0.1' : format(',.2r')(milliseconds);
const left = (at: number) => ({ left: `${at}%` });

function Track({ scale, children }: { scale: Scale; children: ComponentChildren }) {
  return (
    <div class="comparison-track">
      {scale.ticks(4).map((tick) => (
        <i key={tick} class="comparison-rule" style={left(scale(tick))} />
      ))}
      {children}
    </div>
  );
}

function Ticks({ scale, style }: { scale: Scale; style: string }) {
  return (
    <div class="comparison-ticks" aria-hidden="true">
      {scale.ticks(4).map((tick) => (
        <span key={tick} style={left(scale(tick))}>
          {scale.tickFormat(4, style)(tick)}
        </span>
      ))}
    </div>
  );
}

interface EstimateProps {
  value: number;
  interval: ConfidenceInterval;
  scale: Scale;
  write(value: number): string;
}

/** A figure, and beside it a dot on its interval. */
function Estimate({ value, interval: { lower, upper }, scale, write }: EstimateProps) {
  const range = `${write(lower)} to ${write(upper)}`;
  return (
    <div class="comparison-estimate" title={range}>
      <span>
        {write(value)}
        <span class="visually-hidden">, from {range}</span>
      </span>
      <Track scale={scale}>
        <i class="comparison-bar" style={{ width: `${scale(value)}%` }} />
        <i
          class="comparison-interval"
          style={{ ...left(scale(lower)), width: `${scale(upper) - scale(lower)}%` }}
        />
        <i class="comparison-dot" style={left(scale(value))} />
      </Track>
    </div>
  );
}

interface Props {
  evaluation: Evaluation;
  onAdopt(figures: MeasureFigures): void;
}

/** The measures, best first: a table whose cells are the chart. */
export function Comparison({ evaluation, onAdopt }: Props) {
  const { k, queries, heldOut, by, best } = evaluation;
  const rows = evaluation.measures.toSorted((a, b) => b.recall - a.recall);
  const most = max(rows, ({ recallInterval }) => recallInterval.upper) || 1;
  const least = min(rows, ({ aucInterval }) => aucInterval.lower) ?? 0;
  const recalls = scaleLinear([0, most], [0, 100]).nice(4);
  const aucs = scaleLinear([Math.min(least, 0.5), 1], [0, 100]);

  return (
    <figure class="comparison">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Measure</th>
            <th scope="col" class="comparison-recall">
              <b>Recall at {formatCount(k)}</b> <small>Hidden links found</small>
              <Ticks scale={recalls} style="%" />
            </th>
            <th scope="col" class="comparison-auc">
              <b>AUC</b> <small>0.5 is chance</small>
              <Ticks scale={aucs} style="f" />
            </th>
            <th scope="col" class="comparison-time">
              ms a query
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.label} data-best={row.label === best} data-baseline={row.baseline}>
              <th scope="row">
                {row.baseline ? (
                  titleOf(row.measure)
                ) : (
                  <button type="button" title="Use this measure" onClick={() => onAdopt(row)}>
                    {titleOf(row.measure, row.options)}
                  </button>
                )}
              </th>
              <td class="comparison-recall">
                <Estimate
                  value={row.recall}
                  interval={row.recallInterval}
                  scale={recalls}
                  write={percent}
                />
              </td>
              <td class="comparison-auc">
                <Estimate value={row.auc} interval={row.aucInterval} scale={aucs} write={decimal} />
              </td>
              <td class="comparison-time">{row.baseline ? '–' : time(row.milliseconds)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <figcaption class="hint">
        Means over {plural(queries, 'query', 'queries')}, with {by === 'time' && 'the latest '}
        {plural(heldOut, 'edge')} hidden. Lines are 95% confidence intervals. AUC is the chance that
        a hidden link ranks above a missing one. Click a measure to use it.
      </figcaption>
    </figure>
  );
}
