import { measures, type PairRound, type PairScore } from 'nearwalk';
import { plural } from '../../../../wasm/contract/wording/numbers.js';
import { notationOf } from '../../../../wasm/contract/wording/scores.js';
import { type Frame, Plot } from './Plot.js';
import { errorAxis, errorOf, valueAxis } from './scales.js';
import './Convergence.css';

const ACROSS = 'Across: the work done, in matrix-vector products';

interface Props {
  pair: PairScore;
  rounds: PairRound[];
  /** The last round to draw. The axes fit them all. */
  round: number;
}

const names = { upper: 'Upper bound', lower: 'Lower bound', score: 'Estimate' };
const MOST_POINTS = 300;

function thinned(rounds: PairRound[], last: number): PairRound[] {
  const step = Math.ceil(rounds.length / MOST_POINTS);
  return rounds.filter((_, index) => index === last || (index < last && index % step === 0));
}

const lineThrough = (points: number[][]) =>
  `M${points.map((point) => point.map((value) => value.toFixed(3))).join('L')}`;

function Level({ frame, value, text }: { frame: Frame; value: number; text?: string }) {
  return (
    <g class="convergence-level" transform={`translate(${frame.x(0)} ${frame.y(value)})`}>
      <path d={`M0 0H${frame.width}`} />
      <text x="2" y="12">
        {text}
      </text>
    </g>
  );
}

/** The bounds closing in on the value, and their error, as in the figures of Esfandiar et al. */
export function Convergence({ pair, rounds, round }: Props) {
  const { score, tolerance, work } = pair;
  const bounded = pair.guarantee !== 'none';
  const series = bounded ? (['upper', 'lower'] as const) : (['score'] as const);
  const shown = thinned(rounds, round);
  const now = rounds[round];
  const values = thinned(rounds, rounds.length - 1).flatMap((own) =>
    series.map((name) => own[name]),
  );
  const error = (value: number) => errorOf(value, pair);
  const { unit, factor, write } = notationOf([score]);
  const units = [measures[pair.measure].unit, factor].filter(Boolean).join(' ');
  const after = `After ${plural(round + 1, 'round')}`;
  const worst = Math.max(...series.map((name) => error(now[name])));

  const curves = ({ x, y }: Frame, shownAs = (value: number) => value) =>
    series.map((name) => {
      const points = shown.map((own): [number, number] => [x(own.work), y(shownAs(own[name]))]);
      const [cx, cy] = points[points.length - 1];
      return (
        <g key={name} class="convergence-series" data-series={name}>
          <path d={lineThrough(points)} />
          <circle cx={cx} cy={cy} r="3" />
        </g>
      );
    });
  const band = ({ x, y }: Frame) =>
    lineThrough([
      ...shown.map((own) => [x(own.work), y(own.upper)]),
      ...shown.toReversed().map((own) => [x(own.work), y(own.lower)]),
    ]);

  return (
    <div class="convergence" data-control="bounds">
      <Plot
        title={`${bounded ? 'The bounds trap the score' : 'The estimate'}${units && ` (${units})`}`}
        summary={`${after}: ${series.map((name) => `${names[name]} ${write(now[name])}`).join(', ')} ${units}`}
        work={work}
        axis={valueAxis(values, score, unit)}
      >
        {(frame) => (
          <>
            {bounded && <path class="convergence-band" d={band(frame)} />}
            <Level frame={frame} value={score} />
            {curves(frame)}
          </>
        )}
      </Plot>
      <Plot
        title="Relative error, against the last estimate"
        summary={`${after}: ${worst.toPrecision(2)}, on a log scale`}
        work={work}
        axis={errorAxis(values.map(error), pair)}
      >
        {(frame) => (
          <>
            {curves(frame, error)}
            {tolerance > 0 && <Level frame={frame} value={tolerance} text="tolerance" />}
          </>
        )}
      </Plot>
      <p
        class="convergence-key hint"
        data-in-words={`${bounded ? 'Solid: the upper bound. Dashed: the lower. ' : ''}${ACROSS}.`}
      >
        {series.map((name) => (
          <span key={name} data-series={name}>
            {names[name]}
          </span>
        ))}
        <span>{ACROSS}</span>
      </p>
    </div>
  );
}
