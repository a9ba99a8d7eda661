import { scaleLinear } from 'd3-scale';
import { useRef } from 'preact/hooks';
import { useSize } from '../../controls/use-size.js';
import '../pair/bounds/Plot.css';

interface Props {
  /** The steps that each walker took, of those that arrived. */
  times: number[];
  last: number;
  /** The bars up to this step are filled. */
  step: number;
  /** The exact mean, and its name. */
  expected?: { score: number; title: string };
}

const NARROWEST_BAR = 5;

/** How many walkers arrived at each step. */
export function Arrivals({ times, last, step, expected }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const { width, height } = useSize(svg) ?? { width: 1, height: 0 };
  const span = Math.ceil((NARROWEST_BAR * last) / width);
  const counts = Array<number>(Math.ceil(last / span)).fill(0);
  for (const time of times) counts[Math.floor((time - 1) / span)]++;
  const x = scaleLinear([0, last + span], [6, width - 6]);
  const floor = height - 18;
  const unit = (floor - 18) / Math.max(1, ...counts);
  const bars = (until: number) =>
    counts
      .slice(0, Math.ceil(until / span))
      .map((count, bar) => `M${x(bar * span + (span + 1) / 2)} ${floor}v${-count * unit}`)
      .join('');
  const title = 'Walkers by the steps that they took';

  return (
    <figure class="plot arrivals" data-control="bounds">
      <figcaption>{title}</figcaption>
      <svg
        ref={svg}
        role="img"
        aria-label={`${title}, from ${Math.min(last, ...times)} to ${last}`}
      >
        <g stroke-width={0.8 * (x(span) - x(0))}>
          <path class="arrivals-due" d={bars(last)} />
          <path class="arrivals-done" d={bars(step)} />
        </g>
        <path class="plot-floor" d={`M0 ${floor}H${width}`} />
        {x
          .ticks(width / 90)
          .filter((tick) => tick <= last && Number.isInteger(tick))
          .map((tick) => (
            <text key={tick} x={x(tick)} y={height - 3} text-anchor="middle">
              {tick}
            </text>
          ))}
        {expected && expected.score < last && (
          <g class="arrivals-mean" transform={`translate(${x(expected.score)} 0)`}>
            <path d={`M0 2V${floor}`} />
            <text x="6" y="12">
              {expected.title}: {expected.score.toFixed(1)} steps
            </text>
          </g>
        )}
      </svg>
    </figure>
  );
}
