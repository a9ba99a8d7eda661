import { scaleLinear } from 'd3-scale';
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { useSize } from '../../../controls/use-size.js';
import type { Vertical } from './scales.js';
import './Plot.css';

/** From work and values to pixels. */
export interface Frame {
  x(work: number): number;
  y(value: number): number;
  width: number;
}

interface Props {
  title: string;
  /** What it shows, for those who cannot see it. */
  summary: string;
  /** The end of the horizontal axis. */
  work: number;
  axis: Vertical;
  children(frame: Frame): ComponentChildren;
}

const MARGIN = { top: 8, right: 8, bottom: 20 };

/** The frame of a chart against the work done. Marks that leave it are cut off. */
export function Plot({ title, summary, work, axis: { place, ticks }, children }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const { width, height } = useSize(svg) ?? { width: 0, height: 0 };
  const left = 10 + 6.4 * Math.max(3, ...ticks.map(({ text }) => text.length));
  const floor = height - MARGIN.bottom;
  const x = scaleLinear([0, work], [left, width - MARGIN.right]);
  const up = scaleLinear([floor, MARGIN.top]);
  const write = x.tickFormat(4, work < 1e-2 ? '~e' : ',~f');

  return (
    <figure class="plot">
      <figcaption>{title}</figcaption>
      <svg ref={svg} role="img" aria-label={summary}>
        {width > 0 && (
          <>
            {ticks.map(({ at, text }) => (
              <g key={at} transform={`translate(0 ${up(at).toFixed(1)})`}>
                <path class="plot-grid" d={`M${left} 0H${width}`} />
                <text x={left - 6} dy="0.34em" text-anchor="end">
                  {text}
                </text>
              </g>
            ))}
            <path class="plot-floor" d={`M${left} ${floor}H${width}`} />
            {x.ticks(4).map((value) => (
              <text
                key={value}
                x={x(value)}
                y={height - 5}
                text-anchor={x(value) > width - 20 ? 'end' : 'middle'}
              >
                {value === 0 ? 0 : write(value)}
              </text>
            ))}
            <svg width={width} height={floor + 4} aria-hidden="true">
              {children({ x, y: (value) => up(place(value)), width })}
            </svg>
          </>
        )}
      </svg>
    </figure>
  );
}
